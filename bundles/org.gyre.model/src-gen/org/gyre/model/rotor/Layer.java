/**
 */
package org.gyre.model.rotor;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Layer</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A sleeve or core that shares a section's two stations; its matrices add to the section's.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.gyre.model.rotor.Layer#isMassOnly <em>Mass Only</em>}</li>
 * </ul>
 *
 * @see org.gyre.model.rotor.RotorPackage#getLayer()
 * @model
 * @generated
 */
public interface Layer extends Tube {
	/**
	 * Returns the value of the '<em><b>Mass Only</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether it adds inertia but no stiffness.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mass Only</em>' attribute.
	 * @see #setMassOnly(boolean)
	 * @see org.gyre.model.rotor.RotorPackage#getLayer_MassOnly()
	 * @model
	 * @generated
	 */
	boolean isMassOnly();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Layer#isMassOnly <em>Mass Only</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mass Only</em>' attribute.
	 * @see #isMassOnly()
	 * @generated
	 */
	void setMassOnly(boolean value);

} // Layer
