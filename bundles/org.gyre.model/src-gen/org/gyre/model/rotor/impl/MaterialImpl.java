/**
 */
package org.gyre.model.rotor.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.gyre.model.rotor.Material;
import org.gyre.model.rotor.RotorPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Material</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.gyre.model.rotor.impl.MaterialImpl#getDensity <em>Density</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.MaterialImpl#getYoungsModulus <em>Youngs Modulus</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.MaterialImpl#getShearModulus <em>Shear Modulus</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.MaterialImpl#getPoissonRatio <em>Poisson Ratio</em>}</li>
 * </ul>
 *
 * @generated
 */
public class MaterialImpl extends NamedImpl implements Material {
	/**
	 * The default value of the '{@link #getDensity() <em>Density</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDensity()
	 * @generated
	 * @ordered
	 */
	protected static final String DENSITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDensity() <em>Density</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDensity()
	 * @generated
	 * @ordered
	 */
	protected String density = DENSITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getYoungsModulus() <em>Youngs Modulus</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getYoungsModulus()
	 * @generated
	 * @ordered
	 */
	protected static final String YOUNGS_MODULUS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getYoungsModulus() <em>Youngs Modulus</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getYoungsModulus()
	 * @generated
	 * @ordered
	 */
	protected String youngsModulus = YOUNGS_MODULUS_EDEFAULT;

	/**
	 * The default value of the '{@link #getShearModulus() <em>Shear Modulus</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShearModulus()
	 * @generated
	 * @ordered
	 */
	protected static final String SHEAR_MODULUS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getShearModulus() <em>Shear Modulus</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShearModulus()
	 * @generated
	 * @ordered
	 */
	protected String shearModulus = SHEAR_MODULUS_EDEFAULT;

	/**
	 * The default value of the '{@link #getPoissonRatio() <em>Poisson Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPoissonRatio()
	 * @generated
	 * @ordered
	 */
	protected static final String POISSON_RATIO_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPoissonRatio() <em>Poisson Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPoissonRatio()
	 * @generated
	 * @ordered
	 */
	protected String poissonRatio = POISSON_RATIO_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected MaterialImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RotorPackage.Literals.MATERIAL;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDensity() {
		return density;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDensity(String newDensity) {
		String oldDensity = density;
		density = newDensity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.MATERIAL__DENSITY, oldDensity, density));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getYoungsModulus() {
		return youngsModulus;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setYoungsModulus(String newYoungsModulus) {
		String oldYoungsModulus = youngsModulus;
		youngsModulus = newYoungsModulus;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.MATERIAL__YOUNGS_MODULUS, oldYoungsModulus, youngsModulus));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getShearModulus() {
		return shearModulus;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShearModulus(String newShearModulus) {
		String oldShearModulus = shearModulus;
		shearModulus = newShearModulus;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.MATERIAL__SHEAR_MODULUS, oldShearModulus, shearModulus));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPoissonRatio() {
		return poissonRatio;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPoissonRatio(String newPoissonRatio) {
		String oldPoissonRatio = poissonRatio;
		poissonRatio = newPoissonRatio;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.MATERIAL__POISSON_RATIO, oldPoissonRatio, poissonRatio));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RotorPackage.MATERIAL__DENSITY:
				return getDensity();
			case RotorPackage.MATERIAL__YOUNGS_MODULUS:
				return getYoungsModulus();
			case RotorPackage.MATERIAL__SHEAR_MODULUS:
				return getShearModulus();
			case RotorPackage.MATERIAL__POISSON_RATIO:
				return getPoissonRatio();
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
			case RotorPackage.MATERIAL__DENSITY:
				setDensity((String)newValue);
				return;
			case RotorPackage.MATERIAL__YOUNGS_MODULUS:
				setYoungsModulus((String)newValue);
				return;
			case RotorPackage.MATERIAL__SHEAR_MODULUS:
				setShearModulus((String)newValue);
				return;
			case RotorPackage.MATERIAL__POISSON_RATIO:
				setPoissonRatio((String)newValue);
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
			case RotorPackage.MATERIAL__DENSITY:
				setDensity(DENSITY_EDEFAULT);
				return;
			case RotorPackage.MATERIAL__YOUNGS_MODULUS:
				setYoungsModulus(YOUNGS_MODULUS_EDEFAULT);
				return;
			case RotorPackage.MATERIAL__SHEAR_MODULUS:
				setShearModulus(SHEAR_MODULUS_EDEFAULT);
				return;
			case RotorPackage.MATERIAL__POISSON_RATIO:
				setPoissonRatio(POISSON_RATIO_EDEFAULT);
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
			case RotorPackage.MATERIAL__DENSITY:
				return DENSITY_EDEFAULT == null ? density != null : !DENSITY_EDEFAULT.equals(density);
			case RotorPackage.MATERIAL__YOUNGS_MODULUS:
				return YOUNGS_MODULUS_EDEFAULT == null ? youngsModulus != null : !YOUNGS_MODULUS_EDEFAULT.equals(youngsModulus);
			case RotorPackage.MATERIAL__SHEAR_MODULUS:
				return SHEAR_MODULUS_EDEFAULT == null ? shearModulus != null : !SHEAR_MODULUS_EDEFAULT.equals(shearModulus);
			case RotorPackage.MATERIAL__POISSON_RATIO:
				return POISSON_RATIO_EDEFAULT == null ? poissonRatio != null : !POISSON_RATIO_EDEFAULT.equals(poissonRatio);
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
		result.append(" (density: ");
		result.append(density);
		result.append(", youngsModulus: ");
		result.append(youngsModulus);
		result.append(", shearModulus: ");
		result.append(shearModulus);
		result.append(", poissonRatio: ");
		result.append(poissonRatio);
		result.append(')');
		return result.toString();
	}

} //MaterialImpl
