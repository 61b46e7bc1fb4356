/**
 */
package org.gyre.model.rotor;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Coefficient Table</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Stiffness, damping and mass, constant (one row) or against the reference speed.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.gyre.model.rotor.CoefficientTable#getExtrapolation <em>Extrapolation</em>}</li>
 *   <li>{@link org.gyre.model.rotor.CoefficientTable#getCoefficients <em>Coefficients</em>}</li>
 * </ul>
 *
 * @see org.gyre.model.rotor.RotorPackage#getCoefficientTable()
 * @model abstract="true"
 * @generated
 */
public interface CoefficientTable extends EObject {
	/**
	 * Returns the value of the '<em><b>Extrapolation</b></em>' attribute.
	 * The literals are from the enumeration {@link org.gyre.model.rotor.Extrapolation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What applies outside the table's speeds.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Extrapolation</em>' attribute.
	 * @see org.gyre.model.rotor.Extrapolation
	 * @see #setExtrapolation(Extrapolation)
	 * @see org.gyre.model.rotor.RotorPackage#getCoefficientTable_Extrapolation()
	 * @model
	 * @generated
	 */
	Extrapolation getExtrapolation();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.CoefficientTable#getExtrapolation <em>Extrapolation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Extrapolation</em>' attribute.
	 * @see org.gyre.model.rotor.Extrapolation
	 * @see #getExtrapolation()
	 * @generated
	 */
	void setExtrapolation(Extrapolation value);

	/**
	 * Returns the value of the '<em><b>Coefficients</b></em>' containment reference list.
	 * The list contents are of type {@link org.gyre.model.rotor.CoefficientRow}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Coefficients</em>' containment reference list.
	 * @see org.gyre.model.rotor.RotorPackage#getCoefficientTable_Coefficients()
	 * @model containment="true"
	 *        extendedMetaData="name='coefficients' kind='element'"
	 * @generated
	 */
	EList<CoefficientRow> getCoefficients();

} // CoefficientTable
