/**
 */
package org.gyre.model.rotor.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.gyre.model.rotor.LumpedMass;
import org.gyre.model.rotor.RotorPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Lumped Mass</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.gyre.model.rotor.impl.LumpedMassImpl#getMass <em>Mass</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.LumpedMassImpl#getMassY <em>Mass Y</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.LumpedMassImpl#getMassZ <em>Mass Z</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class LumpedMassImpl extends MinimalEObjectImpl.Container implements LumpedMass {
	/**
	 * The default value of the '{@link #getMass() <em>Mass</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMass()
	 * @generated
	 * @ordered
	 */
	protected static final String MASS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMass() <em>Mass</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMass()
	 * @generated
	 * @ordered
	 */
	protected String mass = MASS_EDEFAULT;

	/**
	 * The default value of the '{@link #getMassY() <em>Mass Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMassY()
	 * @generated
	 * @ordered
	 */
	protected static final String MASS_Y_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMassY() <em>Mass Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMassY()
	 * @generated
	 * @ordered
	 */
	protected String massY = MASS_Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getMassZ() <em>Mass Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMassZ()
	 * @generated
	 * @ordered
	 */
	protected static final String MASS_Z_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMassZ() <em>Mass Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMassZ()
	 * @generated
	 * @ordered
	 */
	protected String massZ = MASS_Z_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LumpedMassImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RotorPackage.Literals.LUMPED_MASS;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMass() {
		return mass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMass(String newMass) {
		String oldMass = mass;
		mass = newMass;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.LUMPED_MASS__MASS, oldMass, mass));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMassY() {
		return massY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMassY(String newMassY) {
		String oldMassY = massY;
		massY = newMassY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.LUMPED_MASS__MASS_Y, oldMassY, massY));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMassZ() {
		return massZ;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMassZ(String newMassZ) {
		String oldMassZ = massZ;
		massZ = newMassZ;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.LUMPED_MASS__MASS_Z, oldMassZ, massZ));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RotorPackage.LUMPED_MASS__MASS:
				return getMass();
			case RotorPackage.LUMPED_MASS__MASS_Y:
				return getMassY();
			case RotorPackage.LUMPED_MASS__MASS_Z:
				return getMassZ();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case RotorPackage.LUMPED_MASS__MASS:
				setMass((String)newValue);
				return;
			case RotorPackage.LUMPED_MASS__MASS_Y:
				setMassY((String)newValue);
				return;
			case RotorPackage.LUMPED_MASS__MASS_Z:
				setMassZ((String)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case RotorPackage.LUMPED_MASS__MASS:
				setMass(MASS_EDEFAULT);
				return;
			case RotorPackage.LUMPED_MASS__MASS_Y:
				setMassY(MASS_Y_EDEFAULT);
				return;
			case RotorPackage.LUMPED_MASS__MASS_Z:
				setMassZ(MASS_Z_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case RotorPackage.LUMPED_MASS__MASS:
				return MASS_EDEFAULT == null ? mass != null : !MASS_EDEFAULT.equals(mass);
			case RotorPackage.LUMPED_MASS__MASS_Y:
				return MASS_Y_EDEFAULT == null ? massY != null : !MASS_Y_EDEFAULT.equals(massY);
			case RotorPackage.LUMPED_MASS__MASS_Z:
				return MASS_Z_EDEFAULT == null ? massZ != null : !MASS_Z_EDEFAULT.equals(massZ);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (mass: ");
		result.append(mass);
		result.append(", massY: ");
		result.append(massY);
		result.append(", massZ: ");
		result.append(massZ);
		result.append(')');
		return result.toString();
	}

} //LumpedMassImpl
