/**
 */
package org.gyre.model.rotor;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Load</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A steady force and moment.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.gyre.model.rotor.Load#getFx <em>Fx</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Load#getFy <em>Fy</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Load#getFz <em>Fz</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Load#getMx <em>Mx</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Load#getMy <em>My</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Load#getMz <em>Mz</em>}</li>
 * </ul>
 *
 * @see org.gyre.model.rotor.RotorPackage#getLoad()
 * @model
 * @generated
 */
public interface Load extends Placed {
	/**
	 * Returns the value of the '<em><b>Fx</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fx</em>' attribute.
	 * @see #setFx(String)
	 * @see org.gyre.model.rotor.RotorPackage#getLoad_Fx()
	 * @model dataType="org.gyre.model.rotor.Force"
	 * @generated
	 */
	String getFx();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Load#getFx <em>Fx</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fx</em>' attribute.
	 * @see #getFx()
	 * @generated
	 */
	void setFx(String value);

	/**
	 * Returns the value of the '<em><b>Fy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fy</em>' attribute.
	 * @see #setFy(String)
	 * @see org.gyre.model.rotor.RotorPackage#getLoad_Fy()
	 * @model dataType="org.gyre.model.rotor.Force"
	 * @generated
	 */
	String getFy();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Load#getFy <em>Fy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fy</em>' attribute.
	 * @see #getFy()
	 * @generated
	 */
	void setFy(String value);

	/**
	 * Returns the value of the '<em><b>Fz</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fz</em>' attribute.
	 * @see #setFz(String)
	 * @see org.gyre.model.rotor.RotorPackage#getLoad_Fz()
	 * @model dataType="org.gyre.model.rotor.Force"
	 * @generated
	 */
	String getFz();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Load#getFz <em>Fz</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fz</em>' attribute.
	 * @see #getFz()
	 * @generated
	 */
	void setFz(String value);

	/**
	 * Returns the value of the '<em><b>Mx</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Mx</em>' attribute.
	 * @see #setMx(String)
	 * @see org.gyre.model.rotor.RotorPackage#getLoad_Mx()
	 * @model dataType="org.gyre.model.rotor.Moment"
	 * @generated
	 */
	String getMx();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Load#getMx <em>Mx</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mx</em>' attribute.
	 * @see #getMx()
	 * @generated
	 */
	void setMx(String value);

	/**
	 * Returns the value of the '<em><b>My</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>My</em>' attribute.
	 * @see #setMy(String)
	 * @see org.gyre.model.rotor.RotorPackage#getLoad_My()
	 * @model dataType="org.gyre.model.rotor.Moment"
	 * @generated
	 */
	String getMy();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Load#getMy <em>My</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>My</em>' attribute.
	 * @see #getMy()
	 * @generated
	 */
	void setMy(String value);

	/**
	 * Returns the value of the '<em><b>Mz</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Mz</em>' attribute.
	 * @see #setMz(String)
	 * @see org.gyre.model.rotor.RotorPackage#getLoad_Mz()
	 * @model dataType="org.gyre.model.rotor.Moment"
	 * @generated
	 */
	String getMz();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Load#getMz <em>Mz</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mz</em>' attribute.
	 * @see #getMz()
	 * @generated
	 */
	void setMz(String value);

} // Load
