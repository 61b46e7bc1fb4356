/**
 */
package org.gyre.model.rotor;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Damper</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A link that adds damping, and carries nothing when bearings are taken as rigid.
 * <!-- end-model-doc -->
 *
 *
 * @see org.gyre.model.rotor.RotorPackage#getDamper()
 * @model
 * @generated
 */
public interface Damper extends Link {
} // Damper
