/**
 */
package org.gyre.model.rotor.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.gyre.model.rotor.RotorPackage;
import org.gyre.model.rotor.Section;
import org.gyre.model.rotor.Shaft;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Shaft</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.gyre.model.rotor.impl.ShaftImpl#getSpeedRatio <em>Speed Ratio</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.ShaftImpl#getStart <em>Start</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.ShaftImpl#getEndStation <em>End Station</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.ShaftImpl#isShear <em>Shear</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.ShaftImpl#isRotaryInertia <em>Rotary Inertia</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.ShaftImpl#isGyroscopic <em>Gyroscopic</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.ShaftImpl#getSections <em>Sections</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ShaftImpl extends NamedImpl implements Shaft {
	/**
	 * The default value of the '{@link #getSpeedRatio() <em>Speed Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpeedRatio()
	 * @generated
	 * @ordered
	 */
	protected static final String SPEED_RATIO_EDEFAULT = "1";

	/**
	 * The cached value of the '{@link #getSpeedRatio() <em>Speed Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpeedRatio()
	 * @generated
	 * @ordered
	 */
	protected String speedRatio = SPEED_RATIO_EDEFAULT;

	/**
	 * The default value of the '{@link #getStart() <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStart()
	 * @generated
	 * @ordered
	 */
	protected static final String START_EDEFAULT = "0 m";

	/**
	 * The cached value of the '{@link #getStart() <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStart()
	 * @generated
	 * @ordered
	 */
	protected String start = START_EDEFAULT;

	/**
	 * The default value of the '{@link #getEndStation() <em>End Station</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEndStation()
	 * @generated
	 * @ordered
	 */
	protected static final String END_STATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEndStation() <em>End Station</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEndStation()
	 * @generated
	 * @ordered
	 */
	protected String endStation = END_STATION_EDEFAULT;

	/**
	 * The default value of the '{@link #isShear() <em>Shear</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isShear()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SHEAR_EDEFAULT = true;

	/**
	 * The cached value of the '{@link #isShear() <em>Shear</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isShear()
	 * @generated
	 * @ordered
	 */
	protected boolean shear = SHEAR_EDEFAULT;

	/**
	 * The default value of the '{@link #isRotaryInertia() <em>Rotary Inertia</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isRotaryInertia()
	 * @generated
	 * @ordered
	 */
	protected static final boolean ROTARY_INERTIA_EDEFAULT = true;

	/**
	 * The cached value of the '{@link #isRotaryInertia() <em>Rotary Inertia</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isRotaryInertia()
	 * @generated
	 * @ordered
	 */
	protected boolean rotaryInertia = ROTARY_INERTIA_EDEFAULT;

	/**
	 * The default value of the '{@link #isGyroscopic() <em>Gyroscopic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isGyroscopic()
	 * @generated
	 * @ordered
	 */
	protected static final boolean GYROSCOPIC_EDEFAULT = true;

	/**
	 * The cached value of the '{@link #isGyroscopic() <em>Gyroscopic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isGyroscopic()
	 * @generated
	 * @ordered
	 */
	protected boolean gyroscopic = GYROSCOPIC_EDEFAULT;

	/**
	 * The cached value of the '{@link #getSections() <em>Sections</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSections()
	 * @generated
	 * @ordered
	 */
	protected EList<Section> sections;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ShaftImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RotorPackage.Literals.SHAFT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSpeedRatio() {
		return speedRatio;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSpeedRatio(String newSpeedRatio) {
		String oldSpeedRatio = speedRatio;
		speedRatio = newSpeedRatio;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.SHAFT__SPEED_RATIO, oldSpeedRatio, speedRatio));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getStart() {
		return start;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStart(String newStart) {
		String oldStart = start;
		start = newStart;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.SHAFT__START, oldStart, start));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getEndStation() {
		return endStation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEndStation(String newEndStation) {
		String oldEndStation = endStation;
		endStation = newEndStation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.SHAFT__END_STATION, oldEndStation, endStation));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isShear() {
		return shear;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShear(boolean newShear) {
		boolean oldShear = shear;
		shear = newShear;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.SHAFT__SHEAR, oldShear, shear));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isRotaryInertia() {
		return rotaryInertia;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRotaryInertia(boolean newRotaryInertia) {
		boolean oldRotaryInertia = rotaryInertia;
		rotaryInertia = newRotaryInertia;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.SHAFT__ROTARY_INERTIA, oldRotaryInertia, rotaryInertia));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isGyroscopic() {
		return gyroscopic;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGyroscopic(boolean newGyroscopic) {
		boolean oldGyroscopic = gyroscopic;
		gyroscopic = newGyroscopic;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.SHAFT__GYROSCOPIC, oldGyroscopic, gyroscopic));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Section> getSections() {
		if (sections == null) {
			sections = new EObjectContainmentEList<Section>(Section.class, this, RotorPackage.SHAFT__SECTIONS);
		}
		return sections;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case RotorPackage.SHAFT__SECTIONS:
				return ((InternalEList<?>)getSections()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RotorPackage.SHAFT__SPEED_RATIO:
				return getSpeedRatio();
			case RotorPackage.SHAFT__START:
				return getStart();
			case RotorPackage.SHAFT__END_STATION:
				return getEndStation();
			case RotorPackage.SHAFT__SHEAR:
				return isShear();
			case RotorPackage.SHAFT__ROTARY_INERTIA:
				return isRotaryInertia();
			case RotorPackage.SHAFT__GYROSCOPIC:
				return isGyroscopic();
			case RotorPackage.SHAFT__SECTIONS:
				return getSections();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case RotorPackage.SHAFT__SPEED_RATIO:
				setSpeedRatio((String)newValue);
				return;
			case RotorPackage.SHAFT__START:
				setStart((String)newValue);
				return;
			case RotorPackage.SHAFT__END_STATION:
				setEndStation((String)newValue);
				return;
			case RotorPackage.SHAFT__SHEAR:
				setShear((Boolean)newValue);
				return;
			case RotorPackage.SHAFT__ROTARY_INERTIA:
				setRotaryInertia((Boolean)newValue);
				return;
			case RotorPackage.SHAFT__GYROSCOPIC:
				setGyroscopic((Boolean)newValue);
				return;
			case RotorPackage.SHAFT__SECTIONS:
				getSections().clear();
				getSections().addAll((Collection<? extends Section>)newValue);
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
			case RotorPackage.SHAFT__SPEED_RATIO:
				setSpeedRatio(SPEED_RATIO_EDEFAULT);
				return;
			case RotorPackage.SHAFT__START:
				setStart(START_EDEFAULT);
				return;
			case RotorPackage.SHAFT__END_STATION:
				setEndStation(END_STATION_EDEFAULT);
				return;
			case RotorPackage.SHAFT__SHEAR:
				setShear(SHEAR_EDEFAULT);
				return;
			case RotorPackage.SHAFT__ROTARY_INERTIA:
				setRotaryInertia(ROTARY_INERTIA_EDEFAULT);
				return;
			case RotorPackage.SHAFT__GYROSCOPIC:
				setGyroscopic(GYROSCOPIC_EDEFAULT);
				return;
			case RotorPackage.SHAFT__SECTIONS:
				getSections().clear();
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
			case RotorPackage.SHAFT__SPEED_RATIO:
				return SPEED_RATIO_EDEFAULT == null ? speedRatio != null : !SPEED_RATIO_EDEFAULT.equals(speedRatio);
			case RotorPackage.SHAFT__START:
				return START_EDEFAULT == null ? start != null : !START_EDEFAULT.equals(start);
			case RotorPackage.SHAFT__END_STATION:
				return END_STATION_EDEFAULT == null ? endStation != null : !END_STATION_EDEFAULT.equals(endStation);
			case RotorPackage.SHAFT__SHEAR:
				return shear != SHEAR_EDEFAULT;
			case RotorPackage.SHAFT__ROTARY_INERTIA:
				return rotaryInertia != ROTARY_INERTIA_EDEFAULT;
			case RotorPackage.SHAFT__GYROSCOPIC:
				return gyroscopic != GYROSCOPIC_EDEFAULT;
			case RotorPackage.SHAFT__SECTIONS:
				return sections != null && !sections.isEmpty();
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
		result.append(" (speedRatio: ");
		result.append(speedRatio);
		result.append(", start: ");
		result.append(start);
		result.append(", endStation: ");
		result.append(endStation);
		result.append(", shear: ");
		result.append(shear);
		result.append(", rotaryInertia: ");
		result.append(rotaryInertia);
		result.append(", gyroscopic: ");
		result.append(gyroscopic);
		result.append(')');
		return result.toString();
	}

} //ShaftImpl
