/**
 */
package org.gyre.model.rotor;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Span</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Where a section starts and how long it is.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.gyre.model.rotor.Span#getStation <em>Station</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Span#getLength <em>Length</em>}</li>
 * </ul>
 *
 * @see org.gyre.model.rotor.RotorPackage#getSpan()
 * @model abstract="true"
 * @generated
 */
public interface Span extends EObject {
	/**
	 * Returns the value of the '<em><b>Station</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Names the left end; unique in the machine.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Station</em>' attribute.
	 * @see #setStation(String)
	 * @see org.gyre.model.rotor.RotorPackage#getSpan_Station()
	 * @model required="true"
	 * @generated
	 */
	String getStation();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Span#getStation <em>Station</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Station</em>' attribute.
	 * @see #getStation()
	 * @generated
	 */
	void setStation(String value);

	/**
	 * Returns the value of the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Length</em>' attribute.
	 * @see #setLength(String)
	 * @see org.gyre.model.rotor.RotorPackage#getSpan_Length()
	 * @model dataType="org.gyre.model.rotor.Length" required="true"
	 *        annotation="urn:gyre:range sign='positive'"
	 * @generated
	 */
	String getLength();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Span#getLength <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length</em>' attribute.
	 * @see #getLength()
	 * @generated
	 */
	void setLength(String value);

} // Span
