/**
 */
package org.gyre.model.rotor;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Placed</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A part that sits at a station.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.gyre.model.rotor.Placed#getStation <em>Station</em>}</li>
 * </ul>
 *
 * @see org.gyre.model.rotor.RotorPackage#getPlaced()
 * @model abstract="true"
 * @generated
 */
public interface Placed extends Named {
	/**
	 * Returns the value of the '<em><b>Station</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The shaft station or pedestal it sits at.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Station</em>' attribute.
	 * @see #setStation(String)
	 * @see org.gyre.model.rotor.RotorPackage#getPlaced_Station()
	 * @model dataType="org.gyre.model.rotor.StationName" required="true"
	 * @generated
	 */
	String getStation();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Placed#getStation <em>Station</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Station</em>' attribute.
	 * @see #getStation()
	 * @generated
	 */
	void setStation(String value);

} // Placed
