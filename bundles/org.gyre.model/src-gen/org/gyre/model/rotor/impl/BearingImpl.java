/**
 */
package org.gyre.model.rotor.impl;

import org.eclipse.emf.ecore.EClass;

import org.gyre.model.rotor.Bearing;
import org.gyre.model.rotor.RotorPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Bearing</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class BearingImpl extends LinkImpl implements Bearing {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected BearingImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RotorPackage.Literals.BEARING;
	}

} //BearingImpl
