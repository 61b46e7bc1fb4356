/**
 */
package org.gyre.model.rotor;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Saved Analysis</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A solver and its settings.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.gyre.model.rotor.SavedAnalysis#getSolver <em>Solver</em>}</li>
 * </ul>
 *
 * @see org.gyre.model.rotor.RotorPackage#getSavedAnalysis()
 * @model
 * @generated
 */
public interface SavedAnalysis extends Named, Configured {
	/**
	 * Returns the value of the '<em><b>Solver</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The solver's id.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Solver</em>' attribute.
	 * @see #setSolver(String)
	 * @see org.gyre.model.rotor.RotorPackage#getSavedAnalysis_Solver()
	 * @model required="true"
	 * @generated
	 */
	String getSolver();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.SavedAnalysis#getSolver <em>Solver</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Solver</em>' attribute.
	 * @see #getSolver()
	 * @generated
	 */
	void setSolver(String value);

} // SavedAnalysis
