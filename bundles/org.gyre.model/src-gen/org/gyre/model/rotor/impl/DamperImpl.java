/**
 */
package org.gyre.model.rotor.impl;

import org.eclipse.emf.ecore.EClass;

import org.gyre.model.rotor.Damper;
import org.gyre.model.rotor.RotorPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Damper</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class DamperImpl extends LinkImpl implements Damper {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DamperImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RotorPackage.Literals.DAMPER;
	}

} //DamperImpl
