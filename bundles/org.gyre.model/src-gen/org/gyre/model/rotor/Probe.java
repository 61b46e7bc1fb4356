/**
 */
package org.gyre.model.rotor;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Probe</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Reads displacement along one direction.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.gyre.model.rotor.Probe#getAngle <em>Angle</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Probe#getRelativeTo <em>Relative To</em>}</li>
 * </ul>
 *
 * @see org.gyre.model.rotor.RotorPackage#getProbe()
 * @model
 * @generated
 */
public interface Probe extends Placed {
	/**
	 * Returns the value of the '<em><b>Angle</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * From +x towards +y.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Angle</em>' attribute.
	 * @see #setAngle(String)
	 * @see org.gyre.model.rotor.RotorPackage#getProbe_Angle()
	 * @model dataType="org.gyre.model.rotor.Angle"
	 * @generated
	 */
	String getAngle();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Probe#getAngle <em>Angle</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Angle</em>' attribute.
	 * @see #getAngle()
	 * @generated
	 */
	void setAngle(String value);

	/**
	 * Returns the value of the '<em><b>Relative To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The station it is mounted on; absolute if absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Relative To</em>' attribute.
	 * @see #setRelativeTo(String)
	 * @see org.gyre.model.rotor.RotorPackage#getProbe_RelativeTo()
	 * @model dataType="org.gyre.model.rotor.StationName"
	 * @generated
	 */
	String getRelativeTo();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Probe#getRelativeTo <em>Relative To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Relative To</em>' attribute.
	 * @see #getRelativeTo()
	 * @generated
	 */
	void setRelativeTo(String value);

} // Probe
