/**
 */
package org.gyre.model.rotor;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Contributed Part</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A part whose element comes from a plug-in.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.gyre.model.rotor.ContributedPart#getTo <em>To</em>}</li>
 *   <li>{@link org.gyre.model.rotor.ContributedPart#getElement <em>Element</em>}</li>
 * </ul>
 *
 * @see org.gyre.model.rotor.RotorPackage#getContributedPart()
 * @model
 * @generated
 */
public interface ContributedPart extends Placed, Configured {
	/**
	 * Returns the value of the '<em><b>To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its second station, if it joins two.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>To</em>' attribute.
	 * @see #setTo(String)
	 * @see org.gyre.model.rotor.RotorPackage#getContributedPart_To()
	 * @model dataType="org.gyre.model.rotor.StationName"
	 * @generated
	 */
	String getTo();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.ContributedPart#getTo <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' attribute.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(String value);

	/**
	 * Returns the value of the '<em><b>Element</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The element's id.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Element</em>' attribute.
	 * @see #setElement(String)
	 * @see org.gyre.model.rotor.RotorPackage#getContributedPart_Element()
	 * @model required="true"
	 * @generated
	 */
	String getElement();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.ContributedPart#getElement <em>Element</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Element</em>' attribute.
	 * @see #getElement()
	 * @generated
	 */
	void setElement(String value);

} // ContributedPart
