/**
 */
package org.gyre.model.rotor.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.gyre.model.rotor.CoefficientRow;
import org.gyre.model.rotor.CoefficientTable;
import org.gyre.model.rotor.Extrapolation;
import org.gyre.model.rotor.LumpedMass;
import org.gyre.model.rotor.Pedestal;
import org.gyre.model.rotor.RotorPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Pedestal</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.gyre.model.rotor.impl.PedestalImpl#getMass <em>Mass</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.PedestalImpl#getMassY <em>Mass Y</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.PedestalImpl#getMassZ <em>Mass Z</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.PedestalImpl#getExtrapolation <em>Extrapolation</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.PedestalImpl#getCoefficients <em>Coefficients</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PedestalImpl extends NamedImpl implements Pedestal {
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
	 * The default value of the '{@link #getExtrapolation() <em>Extrapolation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExtrapolation()
	 * @generated
	 * @ordered
	 */
	protected static final Extrapolation EXTRAPOLATION_EDEFAULT = Extrapolation.HOLD;

	/**
	 * The cached value of the '{@link #getExtrapolation() <em>Extrapolation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExtrapolation()
	 * @generated
	 * @ordered
	 */
	protected Extrapolation extrapolation = EXTRAPOLATION_EDEFAULT;

	/**
	 * The cached value of the '{@link #getCoefficients() <em>Coefficients</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCoefficients()
	 * @generated
	 * @ordered
	 */
	protected EList<CoefficientRow> coefficients;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PedestalImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RotorPackage.Literals.PEDESTAL;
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
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.PEDESTAL__MASS, oldMass, mass));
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
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.PEDESTAL__MASS_Y, oldMassY, massY));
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
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.PEDESTAL__MASS_Z, oldMassZ, massZ));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Extrapolation getExtrapolation() {
		return extrapolation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setExtrapolation(Extrapolation newExtrapolation) {
		Extrapolation oldExtrapolation = extrapolation;
		extrapolation = newExtrapolation == null ? EXTRAPOLATION_EDEFAULT : newExtrapolation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.PEDESTAL__EXTRAPOLATION, oldExtrapolation, extrapolation));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<CoefficientRow> getCoefficients() {
		if (coefficients == null) {
			coefficients = new EObjectContainmentEList<CoefficientRow>(CoefficientRow.class, this, RotorPackage.PEDESTAL__COEFFICIENTS);
		}
		return coefficients;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case RotorPackage.PEDESTAL__COEFFICIENTS:
				return ((InternalEList<?>)getCoefficients()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RotorPackage.PEDESTAL__MASS:
				return getMass();
			case RotorPackage.PEDESTAL__MASS_Y:
				return getMassY();
			case RotorPackage.PEDESTAL__MASS_Z:
				return getMassZ();
			case RotorPackage.PEDESTAL__EXTRAPOLATION:
				return getExtrapolation();
			case RotorPackage.PEDESTAL__COEFFICIENTS:
				return getCoefficients();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case RotorPackage.PEDESTAL__MASS:
				setMass((String)newValue);
				return;
			case RotorPackage.PEDESTAL__MASS_Y:
				setMassY((String)newValue);
				return;
			case RotorPackage.PEDESTAL__MASS_Z:
				setMassZ((String)newValue);
				return;
			case RotorPackage.PEDESTAL__EXTRAPOLATION:
				setExtrapolation((Extrapolation)newValue);
				return;
			case RotorPackage.PEDESTAL__COEFFICIENTS:
				getCoefficients().clear();
				getCoefficients().addAll((Collection<? extends CoefficientRow>)newValue);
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
			case RotorPackage.PEDESTAL__MASS:
				setMass(MASS_EDEFAULT);
				return;
			case RotorPackage.PEDESTAL__MASS_Y:
				setMassY(MASS_Y_EDEFAULT);
				return;
			case RotorPackage.PEDESTAL__MASS_Z:
				setMassZ(MASS_Z_EDEFAULT);
				return;
			case RotorPackage.PEDESTAL__EXTRAPOLATION:
				setExtrapolation(EXTRAPOLATION_EDEFAULT);
				return;
			case RotorPackage.PEDESTAL__COEFFICIENTS:
				getCoefficients().clear();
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
			case RotorPackage.PEDESTAL__MASS:
				return MASS_EDEFAULT == null ? mass != null : !MASS_EDEFAULT.equals(mass);
			case RotorPackage.PEDESTAL__MASS_Y:
				return MASS_Y_EDEFAULT == null ? massY != null : !MASS_Y_EDEFAULT.equals(massY);
			case RotorPackage.PEDESTAL__MASS_Z:
				return MASS_Z_EDEFAULT == null ? massZ != null : !MASS_Z_EDEFAULT.equals(massZ);
			case RotorPackage.PEDESTAL__EXTRAPOLATION:
				return extrapolation != EXTRAPOLATION_EDEFAULT;
			case RotorPackage.PEDESTAL__COEFFICIENTS:
				return coefficients != null && !coefficients.isEmpty();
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
				case RotorPackage.PEDESTAL__MASS: return RotorPackage.LUMPED_MASS__MASS;
				case RotorPackage.PEDESTAL__MASS_Y: return RotorPackage.LUMPED_MASS__MASS_Y;
				case RotorPackage.PEDESTAL__MASS_Z: return RotorPackage.LUMPED_MASS__MASS_Z;
				default: return -1;
			}
		}
		if (baseClass == CoefficientTable.class) {
			switch (derivedFeatureID) {
				case RotorPackage.PEDESTAL__EXTRAPOLATION: return RotorPackage.COEFFICIENT_TABLE__EXTRAPOLATION;
				case RotorPackage.PEDESTAL__COEFFICIENTS: return RotorPackage.COEFFICIENT_TABLE__COEFFICIENTS;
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
				case RotorPackage.LUMPED_MASS__MASS: return RotorPackage.PEDESTAL__MASS;
				case RotorPackage.LUMPED_MASS__MASS_Y: return RotorPackage.PEDESTAL__MASS_Y;
				case RotorPackage.LUMPED_MASS__MASS_Z: return RotorPackage.PEDESTAL__MASS_Z;
				default: return -1;
			}
		}
		if (baseClass == CoefficientTable.class) {
			switch (baseFeatureID) {
				case RotorPackage.COEFFICIENT_TABLE__EXTRAPOLATION: return RotorPackage.PEDESTAL__EXTRAPOLATION;
				case RotorPackage.COEFFICIENT_TABLE__COEFFICIENTS: return RotorPackage.PEDESTAL__COEFFICIENTS;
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
		result.append(", extrapolation: ");
		result.append(extrapolation);
		result.append(')');
		return result.toString();
	}

} //PedestalImpl
