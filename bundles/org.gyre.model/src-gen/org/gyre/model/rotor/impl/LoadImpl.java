/**
 */
package org.gyre.model.rotor.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.gyre.model.rotor.Load;
import org.gyre.model.rotor.RotorPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Load</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.gyre.model.rotor.impl.LoadImpl#getFx <em>Fx</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.LoadImpl#getFy <em>Fy</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.LoadImpl#getFz <em>Fz</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.LoadImpl#getMx <em>Mx</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.LoadImpl#getMy <em>My</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.LoadImpl#getMz <em>Mz</em>}</li>
 * </ul>
 *
 * @generated
 */
public class LoadImpl extends PlacedImpl implements Load {
	/**
	 * The default value of the '{@link #getFx() <em>Fx</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFx()
	 * @generated
	 * @ordered
	 */
	protected static final String FX_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFx() <em>Fx</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFx()
	 * @generated
	 * @ordered
	 */
	protected String fx = FX_EDEFAULT;

	/**
	 * The default value of the '{@link #getFy() <em>Fy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFy()
	 * @generated
	 * @ordered
	 */
	protected static final String FY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFy() <em>Fy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFy()
	 * @generated
	 * @ordered
	 */
	protected String fy = FY_EDEFAULT;

	/**
	 * The default value of the '{@link #getFz() <em>Fz</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFz()
	 * @generated
	 * @ordered
	 */
	protected static final String FZ_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFz() <em>Fz</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFz()
	 * @generated
	 * @ordered
	 */
	protected String fz = FZ_EDEFAULT;

	/**
	 * The default value of the '{@link #getMx() <em>Mx</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMx()
	 * @generated
	 * @ordered
	 */
	protected static final String MX_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMx() <em>Mx</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMx()
	 * @generated
	 * @ordered
	 */
	protected String mx = MX_EDEFAULT;

	/**
	 * The default value of the '{@link #getMy() <em>My</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMy()
	 * @generated
	 * @ordered
	 */
	protected static final String MY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMy() <em>My</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMy()
	 * @generated
	 * @ordered
	 */
	protected String my = MY_EDEFAULT;

	/**
	 * The default value of the '{@link #getMz() <em>Mz</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMz()
	 * @generated
	 * @ordered
	 */
	protected static final String MZ_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMz() <em>Mz</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMz()
	 * @generated
	 * @ordered
	 */
	protected String mz = MZ_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LoadImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RotorPackage.Literals.LOAD;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFx() {
		return fx;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFx(String newFx) {
		String oldFx = fx;
		fx = newFx;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.LOAD__FX, oldFx, fx));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFy() {
		return fy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFy(String newFy) {
		String oldFy = fy;
		fy = newFy;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.LOAD__FY, oldFy, fy));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFz() {
		return fz;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFz(String newFz) {
		String oldFz = fz;
		fz = newFz;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.LOAD__FZ, oldFz, fz));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMx() {
		return mx;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMx(String newMx) {
		String oldMx = mx;
		mx = newMx;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.LOAD__MX, oldMx, mx));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMy() {
		return my;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMy(String newMy) {
		String oldMy = my;
		my = newMy;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.LOAD__MY, oldMy, my));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMz() {
		return mz;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMz(String newMz) {
		String oldMz = mz;
		mz = newMz;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.LOAD__MZ, oldMz, mz));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RotorPackage.LOAD__FX:
				return getFx();
			case RotorPackage.LOAD__FY:
				return getFy();
			case RotorPackage.LOAD__FZ:
				return getFz();
			case RotorPackage.LOAD__MX:
				return getMx();
			case RotorPackage.LOAD__MY:
				return getMy();
			case RotorPackage.LOAD__MZ:
				return getMz();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case RotorPackage.LOAD__FX:
				setFx((String)newValue);
				return;
			case RotorPackage.LOAD__FY:
				setFy((String)newValue);
				return;
			case RotorPackage.LOAD__FZ:
				setFz((String)newValue);
				return;
			case RotorPackage.LOAD__MX:
				setMx((String)newValue);
				return;
			case RotorPackage.LOAD__MY:
				setMy((String)newValue);
				return;
			case RotorPackage.LOAD__MZ:
				setMz((String)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case RotorPackage.LOAD__FX:
				setFx(FX_EDEFAULT);
				return;
			case RotorPackage.LOAD__FY:
				setFy(FY_EDEFAULT);
				return;
			case RotorPackage.LOAD__FZ:
				setFz(FZ_EDEFAULT);
				return;
			case RotorPackage.LOAD__MX:
				setMx(MX_EDEFAULT);
				return;
			case RotorPackage.LOAD__MY:
				setMy(MY_EDEFAULT);
				return;
			case RotorPackage.LOAD__MZ:
				setMz(MZ_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case RotorPackage.LOAD__FX:
				return FX_EDEFAULT == null ? fx != null : !FX_EDEFAULT.equals(fx);
			case RotorPackage.LOAD__FY:
				return FY_EDEFAULT == null ? fy != null : !FY_EDEFAULT.equals(fy);
			case RotorPackage.LOAD__FZ:
				return FZ_EDEFAULT == null ? fz != null : !FZ_EDEFAULT.equals(fz);
			case RotorPackage.LOAD__MX:
				return MX_EDEFAULT == null ? mx != null : !MX_EDEFAULT.equals(mx);
			case RotorPackage.LOAD__MY:
				return MY_EDEFAULT == null ? my != null : !MY_EDEFAULT.equals(my);
			case RotorPackage.LOAD__MZ:
				return MZ_EDEFAULT == null ? mz != null : !MZ_EDEFAULT.equals(mz);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (fx: ");
		result.append(fx);
		result.append(", fy: ");
		result.append(fy);
		result.append(", fz: ");
		result.append(fz);
		result.append(", mx: ");
		result.append(mx);
		result.append(", my: ");
		result.append(my);
		result.append(", mz: ");
		result.append(mz);
		result.append(')');
		return result.toString();
	}

} //LoadImpl
