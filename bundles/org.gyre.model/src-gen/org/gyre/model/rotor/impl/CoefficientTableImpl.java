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
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.gyre.model.rotor.CoefficientRow;
import org.gyre.model.rotor.CoefficientTable;
import org.gyre.model.rotor.Extrapolation;
import org.gyre.model.rotor.RotorPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Coefficient Table</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.gyre.model.rotor.impl.CoefficientTableImpl#getExtrapolation <em>Extrapolation</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.CoefficientTableImpl#getCoefficients <em>Coefficients</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class CoefficientTableImpl extends MinimalEObjectImpl.Container implements CoefficientTable {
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
	protected CoefficientTableImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RotorPackage.Literals.COEFFICIENT_TABLE;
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
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.COEFFICIENT_TABLE__EXTRAPOLATION, oldExtrapolation, extrapolation));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<CoefficientRow> getCoefficients() {
		if (coefficients == null) {
			coefficients = new EObjectContainmentEList<CoefficientRow>(CoefficientRow.class, this, RotorPackage.COEFFICIENT_TABLE__COEFFICIENTS);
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
			case RotorPackage.COEFFICIENT_TABLE__COEFFICIENTS:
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
			case RotorPackage.COEFFICIENT_TABLE__EXTRAPOLATION:
				return getExtrapolation();
			case RotorPackage.COEFFICIENT_TABLE__COEFFICIENTS:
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
			case RotorPackage.COEFFICIENT_TABLE__EXTRAPOLATION:
				setExtrapolation((Extrapolation)newValue);
				return;
			case RotorPackage.COEFFICIENT_TABLE__COEFFICIENTS:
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
			case RotorPackage.COEFFICIENT_TABLE__EXTRAPOLATION:
				setExtrapolation(EXTRAPOLATION_EDEFAULT);
				return;
			case RotorPackage.COEFFICIENT_TABLE__COEFFICIENTS:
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
			case RotorPackage.COEFFICIENT_TABLE__EXTRAPOLATION:
				return extrapolation != EXTRAPOLATION_EDEFAULT;
			case RotorPackage.COEFFICIENT_TABLE__COEFFICIENTS:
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
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (extrapolation: ");
		result.append(extrapolation);
		result.append(')');
		return result.toString();
	}

} //CoefficientTableImpl
