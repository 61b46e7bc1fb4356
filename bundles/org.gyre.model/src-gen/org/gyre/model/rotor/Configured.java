/**
 */
package org.gyre.model.rotor;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Configured</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Something a plug-in defines, stored as text so that a file survives the plug-in's absence.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.gyre.model.rotor.Configured#getParameters <em>Parameters</em>}</li>
 * </ul>
 *
 * @see org.gyre.model.rotor.RotorPackage#getConfigured()
 * @model abstract="true"
 * @generated
 */
public interface Configured extends EObject {
	/**
	 * Returns the value of the '<em><b>Parameters</b></em>' containment reference list.
	 * The list contents are of type {@link org.gyre.model.rotor.ParameterValue}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Parameters</em>' containment reference list.
	 * @see org.gyre.model.rotor.RotorPackage#getConfigured_Parameters()
	 * @model containment="true"
	 *        extendedMetaData="name='parameter' kind='element'"
	 * @generated
	 */
	EList<ParameterValue> getParameters();

} // Configured
