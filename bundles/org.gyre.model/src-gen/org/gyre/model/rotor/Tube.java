/**
 */
package org.gyre.model.rotor;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Tube</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A hollow or solid cylinder or cone of one material.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.gyre.model.rotor.Tube#getOuterDiameter <em>Outer Diameter</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Tube#getInnerDiameter <em>Inner Diameter</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Tube#getRightOuterDiameter <em>Right Outer Diameter</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Tube#getRightInnerDiameter <em>Right Inner Diameter</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Tube#getStiffnessOuterDiameter <em>Stiffness Outer Diameter</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Tube#getStiffnessInnerDiameter <em>Stiffness Inner Diameter</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Tube#getMaterial <em>Material</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Tube#getShearFactor <em>Shear Factor</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Tube#getShear <em>Shear</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Tube#getRotaryInertia <em>Rotary Inertia</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Tube#getGyroscopic <em>Gyroscopic</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Tube#getConeElement <em>Cone Element</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Tube#getMassDamping <em>Mass Damping</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Tube#getStiffnessDamping <em>Stiffness Damping</em>}</li>
 * </ul>
 *
 * @see org.gyre.model.rotor.RotorPackage#getTube()
 * @model abstract="true"
 * @generated
 */
public interface Tube extends EObject {
	/**
	 * Returns the value of the '<em><b>Outer Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * At the left end.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Outer Diameter</em>' attribute.
	 * @see #setOuterDiameter(String)
	 * @see org.gyre.model.rotor.RotorPackage#getTube_OuterDiameter()
	 * @model dataType="org.gyre.model.rotor.Length" required="true"
	 *        annotation="urn:gyre:range sign='positive'"
	 * @generated
	 */
	String getOuterDiameter();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Tube#getOuterDiameter <em>Outer Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Outer Diameter</em>' attribute.
	 * @see #getOuterDiameter()
	 * @generated
	 */
	void setOuterDiameter(String value);

	/**
	 * Returns the value of the '<em><b>Inner Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * At the left end; solid if absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Inner Diameter</em>' attribute.
	 * @see #setInnerDiameter(String)
	 * @see org.gyre.model.rotor.RotorPackage#getTube_InnerDiameter()
	 * @model dataType="org.gyre.model.rotor.Length"
	 *        annotation="urn:gyre:range sign='nonNegative'"
	 * @generated
	 */
	String getInnerDiameter();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Tube#getInnerDiameter <em>Inner Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Inner Diameter</em>' attribute.
	 * @see #getInnerDiameter()
	 * @generated
	 */
	void setInnerDiameter(String value);

	/**
	 * Returns the value of the '<em><b>Right Outer Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Makes a cone; as at the left end if absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Right Outer Diameter</em>' attribute.
	 * @see #setRightOuterDiameter(String)
	 * @see org.gyre.model.rotor.RotorPackage#getTube_RightOuterDiameter()
	 * @model dataType="org.gyre.model.rotor.Length"
	 *        annotation="urn:gyre:range sign='positive'"
	 * @generated
	 */
	String getRightOuterDiameter();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Tube#getRightOuterDiameter <em>Right Outer Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Right Outer Diameter</em>' attribute.
	 * @see #getRightOuterDiameter()
	 * @generated
	 */
	void setRightOuterDiameter(String value);

	/**
	 * Returns the value of the '<em><b>Right Inner Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * As at the left end if absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Right Inner Diameter</em>' attribute.
	 * @see #setRightInnerDiameter(String)
	 * @see org.gyre.model.rotor.RotorPackage#getTube_RightInnerDiameter()
	 * @model dataType="org.gyre.model.rotor.Length"
	 *        annotation="urn:gyre:range sign='nonNegative'"
	 * @generated
	 */
	String getRightInnerDiameter();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Tube#getRightInnerDiameter <em>Right Inner Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Right Inner Diameter</em>' attribute.
	 * @see #getRightInnerDiameter()
	 * @generated
	 */
	void setRightInnerDiameter(String value);

	/**
	 * Returns the value of the '<em><b>Stiffness Outer Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Replaces the outer diameter in stiffness and stress, along the whole length.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stiffness Outer Diameter</em>' attribute.
	 * @see #setStiffnessOuterDiameter(String)
	 * @see org.gyre.model.rotor.RotorPackage#getTube_StiffnessOuterDiameter()
	 * @model dataType="org.gyre.model.rotor.Length"
	 *        annotation="urn:gyre:range sign='positive'"
	 * @generated
	 */
	String getStiffnessOuterDiameter();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Tube#getStiffnessOuterDiameter <em>Stiffness Outer Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stiffness Outer Diameter</em>' attribute.
	 * @see #getStiffnessOuterDiameter()
	 * @generated
	 */
	void setStiffnessOuterDiameter(String value);

	/**
	 * Returns the value of the '<em><b>Stiffness Inner Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Replaces the inner diameter in stiffness and stress, along the whole length.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stiffness Inner Diameter</em>' attribute.
	 * @see #setStiffnessInnerDiameter(String)
	 * @see org.gyre.model.rotor.RotorPackage#getTube_StiffnessInnerDiameter()
	 * @model dataType="org.gyre.model.rotor.Length"
	 *        annotation="urn:gyre:range sign='nonNegative'"
	 * @generated
	 */
	String getStiffnessInnerDiameter();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Tube#getStiffnessInnerDiameter <em>Stiffness Inner Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stiffness Inner Diameter</em>' attribute.
	 * @see #getStiffnessInnerDiameter()
	 * @generated
	 */
	void setStiffnessInnerDiameter(String value);

	/**
	 * Returns the value of the '<em><b>Material</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Material</em>' attribute.
	 * @see #setMaterial(String)
	 * @see org.gyre.model.rotor.RotorPackage#getTube_Material()
	 * @model dataType="org.gyre.model.rotor.MaterialName" required="true"
	 * @generated
	 */
	String getMaterial();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Tube#getMaterial <em>Material</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Material</em>' attribute.
	 * @see #getMaterial()
	 * @generated
	 */
	void setMaterial(String value);

	/**
	 * Returns the value of the '<em><b>Shear Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Timoshenko's shear coefficient; Cowper's value if absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Shear Factor</em>' attribute.
	 * @see #setShearFactor(String)
	 * @see org.gyre.model.rotor.RotorPackage#getTube_ShearFactor()
	 * @model dataType="org.gyre.model.rotor.Ratio"
	 *        annotation="urn:gyre:range sign='positive'"
	 * @generated
	 */
	String getShearFactor();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Tube#getShearFactor <em>Shear Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shear Factor</em>' attribute.
	 * @see #getShearFactor()
	 * @generated
	 */
	void setShearFactor(String value);

	/**
	 * Returns the value of the '<em><b>Shear</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Overrides the shaft's switch.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Shear</em>' attribute.
	 * @see #setShear(Boolean)
	 * @see org.gyre.model.rotor.RotorPackage#getTube_Shear()
	 * @model
	 * @generated
	 */
	Boolean getShear();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Tube#getShear <em>Shear</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shear</em>' attribute.
	 * @see #getShear()
	 * @generated
	 */
	void setShear(Boolean value);

	/**
	 * Returns the value of the '<em><b>Rotary Inertia</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Overrides the shaft's switch.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rotary Inertia</em>' attribute.
	 * @see #setRotaryInertia(Boolean)
	 * @see org.gyre.model.rotor.RotorPackage#getTube_RotaryInertia()
	 * @model
	 * @generated
	 */
	Boolean getRotaryInertia();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Tube#getRotaryInertia <em>Rotary Inertia</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rotary Inertia</em>' attribute.
	 * @see #getRotaryInertia()
	 * @generated
	 */
	void setRotaryInertia(Boolean value);

	/**
	 * Returns the value of the '<em><b>Gyroscopic</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Overrides the shaft's switch.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Gyroscopic</em>' attribute.
	 * @see #setGyroscopic(Boolean)
	 * @see org.gyre.model.rotor.RotorPackage#getTube_Gyroscopic()
	 * @model
	 * @generated
	 */
	Boolean getGyroscopic();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Tube#getGyroscopic <em>Gyroscopic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Gyroscopic</em>' attribute.
	 * @see #getGyroscopic()
	 * @generated
	 */
	void setGyroscopic(Boolean value);

	/**
	 * Returns the value of the '<em><b>Cone Element</b></em>' attribute.
	 * The literals are from the enumeration {@link org.gyre.model.rotor.ConeElement}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How a cone is discretised. Both choices converge to one answer.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Cone Element</em>' attribute.
	 * @see org.gyre.model.rotor.ConeElement
	 * @see #setConeElement(ConeElement)
	 * @see org.gyre.model.rotor.RotorPackage#getTube_ConeElement()
	 * @model
	 * @generated
	 */
	ConeElement getConeElement();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Tube#getConeElement <em>Cone Element</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cone Element</em>' attribute.
	 * @see org.gyre.model.rotor.ConeElement
	 * @see #getConeElement()
	 * @generated
	 */
	void setConeElement(ConeElement value);

	/**
	 * Returns the value of the '<em><b>Mass Damping</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Factor a of the non-rotating damping a M + b K.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mass Damping</em>' attribute.
	 * @see #setMassDamping(String)
	 * @see org.gyre.model.rotor.RotorPackage#getTube_MassDamping()
	 * @model dataType="org.gyre.model.rotor.Rate"
	 *        annotation="urn:gyre:range sign='nonNegative'"
	 * @generated
	 */
	String getMassDamping();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Tube#getMassDamping <em>Mass Damping</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mass Damping</em>' attribute.
	 * @see #getMassDamping()
	 * @generated
	 */
	void setMassDamping(String value);

	/**
	 * Returns the value of the '<em><b>Stiffness Damping</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Factor b of the non-rotating damping a M + b K.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stiffness Damping</em>' attribute.
	 * @see #setStiffnessDamping(String)
	 * @see org.gyre.model.rotor.RotorPackage#getTube_StiffnessDamping()
	 * @model dataType="org.gyre.model.rotor.Time"
	 *        annotation="urn:gyre:range sign='nonNegative'"
	 * @generated
	 */
	String getStiffnessDamping();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Tube#getStiffnessDamping <em>Stiffness Damping</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stiffness Damping</em>' attribute.
	 * @see #getStiffnessDamping()
	 * @generated
	 */
	void setStiffnessDamping(String value);

} // Tube
