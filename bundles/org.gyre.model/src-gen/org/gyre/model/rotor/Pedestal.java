/**
 */
package org.gyre.model.rotor;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Pedestal</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A bearing housing that translates but does not tilt. Its name is a station; its coefficients hold it to the ground.
 * <!-- end-model-doc -->
 *
 *
 * @see org.gyre.model.rotor.RotorPackage#getPedestal()
 * @model
 * @generated
 */
public interface Pedestal extends Named, LumpedMass, CoefficientTable {
} // Pedestal
