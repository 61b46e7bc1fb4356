/**
 */
package org.gyre.model.rotor;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Seal</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A link that carries nothing when bearings are taken as rigid.
 * <!-- end-model-doc -->
 *
 *
 * @see org.gyre.model.rotor.RotorPackage#getSeal()
 * @model
 * @generated
 */
public interface Seal extends Link {
} // Seal
