/**
 */
package org.gyre.model.rotor;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Bearing</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A link that carries the rotor.
 * <!-- end-model-doc -->
 *
 *
 * @see org.gyre.model.rotor.RotorPackage#getBearing()
 * @model
 * @generated
 */
public interface Bearing extends Link {
} // Bearing
