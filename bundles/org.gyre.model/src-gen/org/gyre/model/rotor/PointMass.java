/**
 */
package org.gyre.model.rotor;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Point Mass</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A mass at a station.
 * <!-- end-model-doc -->
 *
 *
 * @see org.gyre.model.rotor.RotorPackage#getPointMass()
 * @model
 * @generated
 */
public interface PointMass extends Placed, LumpedMass {
} // PointMass
