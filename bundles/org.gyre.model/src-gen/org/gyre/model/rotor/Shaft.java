/**
 */
package org.gyre.model.rotor;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Shaft</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A chain of sections along z that spin together.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.gyre.model.rotor.Shaft#getSpeedRatio <em>Speed Ratio</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Shaft#getStart <em>Start</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Shaft#getEndStation <em>End Station</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Shaft#isShear <em>Shear</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Shaft#isRotaryInertia <em>Rotary Inertia</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Shaft#isGyroscopic <em>Gyroscopic</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Shaft#getSections <em>Sections</em>}</li>
 * </ul>
 *
 * @see org.gyre.model.rotor.RotorPackage#getShaft()
 * @model
 * @generated
 */
public interface Shaft extends Named {
	/**
	 * Returns the value of the '<em><b>Speed Ratio</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Spin divided by the reference speed: negative turns +y to +x, zero stands still.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Speed Ratio</em>' attribute.
	 * @see #setSpeedRatio(String)
	 * @see org.gyre.model.rotor.RotorPackage#getShaft_SpeedRatio()
	 * @model default="1" dataType="org.gyre.model.rotor.Ratio"
	 * @generated
	 */
	String getSpeedRatio();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Shaft#getSpeedRatio <em>Speed Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Speed Ratio</em>' attribute.
	 * @see #getSpeedRatio()
	 * @generated
	 */
	void setSpeedRatio(String value);

	/**
	 * Returns the value of the '<em><b>Start</b></em>' attribute.
	 * The default value is <code>"0 m"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The z of the first station.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Start</em>' attribute.
	 * @see #setStart(String)
	 * @see org.gyre.model.rotor.RotorPackage#getShaft_Start()
	 * @model default="0 m" dataType="org.gyre.model.rotor.Length"
	 * @generated
	 */
	String getStart();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Shaft#getStart <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Start</em>' attribute.
	 * @see #getStart()
	 * @generated
	 */
	void setStart(String value);

	/**
	 * Returns the value of the '<em><b>End Station</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Names the right end of the last section.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>End Station</em>' attribute.
	 * @see #setEndStation(String)
	 * @see org.gyre.model.rotor.RotorPackage#getShaft_EndStation()
	 * @model required="true"
	 * @generated
	 */
	String getEndStation();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Shaft#getEndStation <em>End Station</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>End Station</em>' attribute.
	 * @see #getEndStation()
	 * @generated
	 */
	void setEndStation(String value);

	/**
	 * Returns the value of the '<em><b>Shear</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether sections deform in shear.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Shear</em>' attribute.
	 * @see #setShear(boolean)
	 * @see org.gyre.model.rotor.RotorPackage#getShaft_Shear()
	 * @model default="true"
	 * @generated
	 */
	boolean isShear();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Shaft#isShear <em>Shear</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shear</em>' attribute.
	 * @see #isShear()
	 * @generated
	 */
	void setShear(boolean value);

	/**
	 * Returns the value of the '<em><b>Rotary Inertia</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether sections have diametral inertia.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rotary Inertia</em>' attribute.
	 * @see #setRotaryInertia(boolean)
	 * @see org.gyre.model.rotor.RotorPackage#getShaft_RotaryInertia()
	 * @model default="true"
	 * @generated
	 */
	boolean isRotaryInertia();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Shaft#isRotaryInertia <em>Rotary Inertia</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rotary Inertia</em>' attribute.
	 * @see #isRotaryInertia()
	 * @generated
	 */
	void setRotaryInertia(boolean value);

	/**
	 * Returns the value of the '<em><b>Gyroscopic</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether sections have gyroscopic moments.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Gyroscopic</em>' attribute.
	 * @see #setGyroscopic(boolean)
	 * @see org.gyre.model.rotor.RotorPackage#getShaft_Gyroscopic()
	 * @model default="true"
	 * @generated
	 */
	boolean isGyroscopic();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Shaft#isGyroscopic <em>Gyroscopic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Gyroscopic</em>' attribute.
	 * @see #isGyroscopic()
	 * @generated
	 */
	void setGyroscopic(boolean value);

	/**
	 * Returns the value of the '<em><b>Sections</b></em>' containment reference list.
	 * The list contents are of type {@link org.gyre.model.rotor.Section}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Sections</em>' containment reference list.
	 * @see org.gyre.model.rotor.RotorPackage#getShaft_Sections()
	 * @model containment="true"
	 *        extendedMetaData="name='section' kind='element'"
	 * @generated
	 */
	EList<Section> getSections();

} // Shaft
