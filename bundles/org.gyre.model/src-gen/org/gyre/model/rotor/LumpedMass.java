/**
 */
package org.gyre.model.rotor;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Lumped Mass</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A mass without rotary inertia.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.gyre.model.rotor.LumpedMass#getMass <em>Mass</em>}</li>
 *   <li>{@link org.gyre.model.rotor.LumpedMass#getMassY <em>Mass Y</em>}</li>
 *   <li>{@link org.gyre.model.rotor.LumpedMass#getMassZ <em>Mass Z</em>}</li>
 * </ul>
 *
 * @see org.gyre.model.rotor.RotorPackage#getLumpedMass()
 * @model abstract="true"
 * @generated
 */
public interface LumpedMass extends EObject {
	/**
	 * Returns the value of the '<em><b>Mass</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Mass</em>' attribute.
	 * @see #setMass(String)
	 * @see org.gyre.model.rotor.RotorPackage#getLumpedMass_Mass()
	 * @model dataType="org.gyre.model.rotor.Mass" required="true"
	 *        annotation="urn:gyre:range sign='nonNegative'"
	 * @generated
	 */
	String getMass();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.LumpedMass#getMass <em>Mass</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mass</em>' attribute.
	 * @see #getMass()
	 * @generated
	 */
	void setMass(String value);

	/**
	 * Returns the value of the '<em><b>Mass Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The mass along y, if it differs.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mass Y</em>' attribute.
	 * @see #setMassY(String)
	 * @see org.gyre.model.rotor.RotorPackage#getLumpedMass_MassY()
	 * @model dataType="org.gyre.model.rotor.Mass"
	 *        annotation="urn:gyre:range sign='nonNegative'"
	 * @generated
	 */
	String getMassY();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.LumpedMass#getMassY <em>Mass Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mass Y</em>' attribute.
	 * @see #getMassY()
	 * @generated
	 */
	void setMassY(String value);

	/**
	 * Returns the value of the '<em><b>Mass Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The mass along z, if it differs.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mass Z</em>' attribute.
	 * @see #setMassZ(String)
	 * @see org.gyre.model.rotor.RotorPackage#getLumpedMass_MassZ()
	 * @model dataType="org.gyre.model.rotor.Mass"
	 *        annotation="urn:gyre:range sign='nonNegative'"
	 * @generated
	 */
	String getMassZ();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.LumpedMass#getMassZ <em>Mass Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mass Z</em>' attribute.
	 * @see #getMassZ()
	 * @generated
	 */
	void setMassZ(String value);

} // LumpedMass
