/**
 */
package org.gyre.model.rotor.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.gyre.model.rotor.LumpedMass;
import org.gyre.model.rotor.PointMass;
import org.gyre.model.rotor.RotorPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Point Mass</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.gyre.model.rotor.impl.PointMassImpl#getMass <em>Mass</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.PointMassImpl#getMassY <em>Mass Y</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.PointMassImpl#getMassZ <em>Mass Z</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PointMassImpl extends PlacedImpl implements PointMass {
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
	protected PointMassImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RotorPackage.Literals.POINT_MASS;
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
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.POINT_MASS__MASS, oldMass, mass));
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
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.POINT_MASS__MASS_Y, oldMassY, massY));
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
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.POINT_MASS__MASS_Z, oldMassZ, massZ));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RotorPackage.POINT_MASS__MASS:
				return getMass();
			case RotorPackage.POINT_MASS__MASS_Y:
				return getMassY();
			case RotorPackage.POINT_MASS__MASS_Z:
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
			case RotorPackage.POINT_MASS__MASS:
				setMass((String)newValue);
				return;
			case RotorPackage.POINT_MASS__MASS_Y:
				setMassY((String)newValue);
				return;
			case RotorPackage.POINT_MASS__MASS_Z:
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
			case RotorPackage.POINT_MASS__MASS:
				setMass(MASS_EDEFAULT);
				return;
			case RotorPackage.POINT_MASS__MASS_Y:
				setMassY(MASS_Y_EDEFAULT);
				return;
			case RotorPackage.POINT_MASS__MASS_Z:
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
			case RotorPackage.POINT_MASS__MASS:
				return MASS_EDEFAULT == null ? mass != null : !MASS_EDEFAULT.equals(mass);
			case RotorPackage.POINT_MASS__MASS_Y:
				return MASS_Y_EDEFAULT == null ? massY != null : !MASS_Y_EDEFAULT.equals(massY);
			case RotorPackage.POINT_MASS__MASS_Z:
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
	public int eBaseStructuralFeatureID(int derivedFeatureID, Class<?> baseClass) {
		if (baseClass == LumpedMass.class) {
			switch (derivedFeatureID) {
				case RotorPackage.POINT_MASS__MASS: return RotorPackage.LUMPED_MASS__MASS;
				case RotorPackage.POINT_MASS__MASS_Y: return RotorPackage.LUMPED_MASS__MASS_Y;
				case RotorPackage.POINT_MASS__MASS_Z: return RotorPackage.LUMPED_MASS__MASS_Z;
				default: return -1;
			}
		}
		return super.eBaseStructuralFeatureID(derivedFeatureID, baseClass);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eDerivedStructuralFeatureID(int baseFeatureID, Class<?> baseClass) {
		if (baseClass == LumpedMass.class) {
			switch (baseFeatureID) {
				case RotorPackage.LUMPED_MASS__MASS: return RotorPackage.POINT_MASS__MASS;
				case RotorPackage.LUMPED_MASS__MASS_Y: return RotorPackage.POINT_MASS__MASS_Y;
				case RotorPackage.LUMPED_MASS__MASS_Z: return RotorPackage.POINT_MASS__MASS_Z;
				default: return -1;
			}
		}
		return super.eDerivedStructuralFeatureID(baseFeatureID, baseClass);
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

} //PointMassImpl
