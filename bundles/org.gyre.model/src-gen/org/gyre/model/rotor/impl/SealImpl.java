/**
 */
package org.gyre.model.rotor.impl;

import org.eclipse.emf.ecore.EClass;

import org.gyre.model.rotor.RotorPackage;
import org.gyre.model.rotor.Seal;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Seal</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class SealImpl extends LinkImpl implements Seal {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SealImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RotorPackage.Literals.SEAL;
	}

} //SealImpl
