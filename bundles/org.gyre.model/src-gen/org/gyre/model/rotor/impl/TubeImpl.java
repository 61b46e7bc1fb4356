/**
 */
package org.gyre.model.rotor.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.gyre.model.rotor.ConeElement;
import org.gyre.model.rotor.RotorPackage;
import org.gyre.model.rotor.Tube;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Tube</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.gyre.model.rotor.impl.TubeImpl#getOuterDiameter <em>Outer Diameter</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.TubeImpl#getInnerDiameter <em>Inner Diameter</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.TubeImpl#getRightOuterDiameter <em>Right Outer Diameter</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.TubeImpl#getRightInnerDiameter <em>Right Inner Diameter</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.TubeImpl#getStiffnessOuterDiameter <em>Stiffness Outer Diameter</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.TubeImpl#getStiffnessInnerDiameter <em>Stiffness Inner Diameter</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.TubeImpl#getMaterial <em>Material</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.TubeImpl#getShearFactor <em>Shear Factor</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.TubeImpl#getShear <em>Shear</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.TubeImpl#getRotaryInertia <em>Rotary Inertia</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.TubeImpl#getGyroscopic <em>Gyroscopic</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.TubeImpl#getConeElement <em>Cone Element</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.TubeImpl#getMassDamping <em>Mass Damping</em>}</li>
 *   <li>{@link org.gyre.model.rotor.impl.TubeImpl#getStiffnessDamping <em>Stiffness Damping</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class TubeImpl extends MinimalEObjectImpl.Container implements Tube {
	/**
	 * The default value of the '{@link #getOuterDiameter() <em>Outer Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOuterDiameter()
	 * @generated
	 * @ordered
	 */
	protected static final String OUTER_DIAMETER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOuterDiameter() <em>Outer Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOuterDiameter()
	 * @generated
	 * @ordered
	 */
	protected String outerDiameter = OUTER_DIAMETER_EDEFAULT;

	/**
	 * The default value of the '{@link #getInnerDiameter() <em>Inner Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInnerDiameter()
	 * @generated
	 * @ordered
	 */
	protected static final String INNER_DIAMETER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getInnerDiameter() <em>Inner Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInnerDiameter()
	 * @generated
	 * @ordered
	 */
	protected String innerDiameter = INNER_DIAMETER_EDEFAULT;

	/**
	 * The default value of the '{@link #getRightOuterDiameter() <em>Right Outer Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRightOuterDiameter()
	 * @generated
	 * @ordered
	 */
	protected static final String RIGHT_OUTER_DIAMETER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRightOuterDiameter() <em>Right Outer Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRightOuterDiameter()
	 * @generated
	 * @ordered
	 */
	protected String rightOuterDiameter = RIGHT_OUTER_DIAMETER_EDEFAULT;

	/**
	 * The default value of the '{@link #getRightInnerDiameter() <em>Right Inner Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRightInnerDiameter()
	 * @generated
	 * @ordered
	 */
	protected static final String RIGHT_INNER_DIAMETER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRightInnerDiameter() <em>Right Inner Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRightInnerDiameter()
	 * @generated
	 * @ordered
	 */
	protected String rightInnerDiameter = RIGHT_INNER_DIAMETER_EDEFAULT;

	/**
	 * The default value of the '{@link #getStiffnessOuterDiameter() <em>Stiffness Outer Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStiffnessOuterDiameter()
	 * @generated
	 * @ordered
	 */
	protected static final String STIFFNESS_OUTER_DIAMETER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStiffnessOuterDiameter() <em>Stiffness Outer Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStiffnessOuterDiameter()
	 * @generated
	 * @ordered
	 */
	protected String stiffnessOuterDiameter = STIFFNESS_OUTER_DIAMETER_EDEFAULT;

	/**
	 * The default value of the '{@link #getStiffnessInnerDiameter() <em>Stiffness Inner Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStiffnessInnerDiameter()
	 * @generated
	 * @ordered
	 */
	protected static final String STIFFNESS_INNER_DIAMETER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStiffnessInnerDiameter() <em>Stiffness Inner Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStiffnessInnerDiameter()
	 * @generated
	 * @ordered
	 */
	protected String stiffnessInnerDiameter = STIFFNESS_INNER_DIAMETER_EDEFAULT;

	/**
	 * The default value of the '{@link #getMaterial() <em>Material</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaterial()
	 * @generated
	 * @ordered
	 */
	protected static final String MATERIAL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMaterial() <em>Material</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaterial()
	 * @generated
	 * @ordered
	 */
	protected String material = MATERIAL_EDEFAULT;

	/**
	 * The default value of the '{@link #getShearFactor() <em>Shear Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShearFactor()
	 * @generated
	 * @ordered
	 */
	protected static final String SHEAR_FACTOR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getShearFactor() <em>Shear Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShearFactor()
	 * @generated
	 * @ordered
	 */
	protected String shearFactor = SHEAR_FACTOR_EDEFAULT;

	/**
	 * The default value of the '{@link #getShear() <em>Shear</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShear()
	 * @generated
	 * @ordered
	 */
	protected static final Boolean SHEAR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getShear() <em>Shear</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShear()
	 * @generated
	 * @ordered
	 */
	protected Boolean shear = SHEAR_EDEFAULT;

	/**
	 * The default value of the '{@link #getRotaryInertia() <em>Rotary Inertia</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRotaryInertia()
	 * @generated
	 * @ordered
	 */
	protected static final Boolean ROTARY_INERTIA_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRotaryInertia() <em>Rotary Inertia</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRotaryInertia()
	 * @generated
	 * @ordered
	 */
	protected Boolean rotaryInertia = ROTARY_INERTIA_EDEFAULT;

	/**
	 * The default value of the '{@link #getGyroscopic() <em>Gyroscopic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGyroscopic()
	 * @generated
	 * @ordered
	 */
	protected static final Boolean GYROSCOPIC_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getGyroscopic() <em>Gyroscopic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGyroscopic()
	 * @generated
	 * @ordered
	 */
	protected Boolean gyroscopic = GYROSCOPIC_EDEFAULT;

	/**
	 * The default value of the '{@link #getConeElement() <em>Cone Element</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConeElement()
	 * @generated
	 * @ordered
	 */
	protected static final ConeElement CONE_ELEMENT_EDEFAULT = ConeElement.GREENHILL;

	/**
	 * The cached value of the '{@link #getConeElement() <em>Cone Element</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConeElement()
	 * @generated
	 * @ordered
	 */
	protected ConeElement coneElement = CONE_ELEMENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getMassDamping() <em>Mass Damping</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMassDamping()
	 * @generated
	 * @ordered
	 */
	protected static final String MASS_DAMPING_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMassDamping() <em>Mass Damping</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMassDamping()
	 * @generated
	 * @ordered
	 */
	protected String massDamping = MASS_DAMPING_EDEFAULT;

	/**
	 * The default value of the '{@link #getStiffnessDamping() <em>Stiffness Damping</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStiffnessDamping()
	 * @generated
	 * @ordered
	 */
	protected static final String STIFFNESS_DAMPING_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStiffnessDamping() <em>Stiffness Damping</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStiffnessDamping()
	 * @generated
	 * @ordered
	 */
	protected String stiffnessDamping = STIFFNESS_DAMPING_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TubeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RotorPackage.Literals.TUBE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getOuterDiameter() {
		return outerDiameter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOuterDiameter(String newOuterDiameter) {
		String oldOuterDiameter = outerDiameter;
		outerDiameter = newOuterDiameter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.TUBE__OUTER_DIAMETER, oldOuterDiameter, outerDiameter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getInnerDiameter() {
		return innerDiameter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInnerDiameter(String newInnerDiameter) {
		String oldInnerDiameter = innerDiameter;
		innerDiameter = newInnerDiameter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.TUBE__INNER_DIAMETER, oldInnerDiameter, innerDiameter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRightOuterDiameter() {
		return rightOuterDiameter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRightOuterDiameter(String newRightOuterDiameter) {
		String oldRightOuterDiameter = rightOuterDiameter;
		rightOuterDiameter = newRightOuterDiameter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.TUBE__RIGHT_OUTER_DIAMETER, oldRightOuterDiameter, rightOuterDiameter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRightInnerDiameter() {
		return rightInnerDiameter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRightInnerDiameter(String newRightInnerDiameter) {
		String oldRightInnerDiameter = rightInnerDiameter;
		rightInnerDiameter = newRightInnerDiameter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.TUBE__RIGHT_INNER_DIAMETER, oldRightInnerDiameter, rightInnerDiameter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getStiffnessOuterDiameter() {
		return stiffnessOuterDiameter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStiffnessOuterDiameter(String newStiffnessOuterDiameter) {
		String oldStiffnessOuterDiameter = stiffnessOuterDiameter;
		stiffnessOuterDiameter = newStiffnessOuterDiameter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.TUBE__STIFFNESS_OUTER_DIAMETER, oldStiffnessOuterDiameter, stiffnessOuterDiameter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getStiffnessInnerDiameter() {
		return stiffnessInnerDiameter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStiffnessInnerDiameter(String newStiffnessInnerDiameter) {
		String oldStiffnessInnerDiameter = stiffnessInnerDiameter;
		stiffnessInnerDiameter = newStiffnessInnerDiameter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.TUBE__STIFFNESS_INNER_DIAMETER, oldStiffnessInnerDiameter, stiffnessInnerDiameter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMaterial() {
		return material;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaterial(String newMaterial) {
		String oldMaterial = material;
		material = newMaterial;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.TUBE__MATERIAL, oldMaterial, material));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getShearFactor() {
		return shearFactor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShearFactor(String newShearFactor) {
		String oldShearFactor = shearFactor;
		shearFactor = newShearFactor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.TUBE__SHEAR_FACTOR, oldShearFactor, shearFactor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Boolean getShear() {
		return shear;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShear(Boolean newShear) {
		Boolean oldShear = shear;
		shear = newShear;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.TUBE__SHEAR, oldShear, shear));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Boolean getRotaryInertia() {
		return rotaryInertia;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRotaryInertia(Boolean newRotaryInertia) {
		Boolean oldRotaryInertia = rotaryInertia;
		rotaryInertia = newRotaryInertia;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.TUBE__ROTARY_INERTIA, oldRotaryInertia, rotaryInertia));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Boolean getGyroscopic() {
		return gyroscopic;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGyroscopic(Boolean newGyroscopic) {
		Boolean oldGyroscopic = gyroscopic;
		gyroscopic = newGyroscopic;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.TUBE__GYROSCOPIC, oldGyroscopic, gyroscopic));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ConeElement getConeElement() {
		return coneElement;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setConeElement(ConeElement newConeElement) {
		ConeElement oldConeElement = coneElement;
		coneElement = newConeElement == null ? CONE_ELEMENT_EDEFAULT : newConeElement;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.TUBE__CONE_ELEMENT, oldConeElement, coneElement));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMassDamping() {
		return massDamping;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMassDamping(String newMassDamping) {
		String oldMassDamping = massDamping;
		massDamping = newMassDamping;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.TUBE__MASS_DAMPING, oldMassDamping, massDamping));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getStiffnessDamping() {
		return stiffnessDamping;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStiffnessDamping(String newStiffnessDamping) {
		String oldStiffnessDamping = stiffnessDamping;
		stiffnessDamping = newStiffnessDamping;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RotorPackage.TUBE__STIFFNESS_DAMPING, oldStiffnessDamping, stiffnessDamping));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RotorPackage.TUBE__OUTER_DIAMETER:
				return getOuterDiameter();
			case RotorPackage.TUBE__INNER_DIAMETER:
				return getInnerDiameter();
			case RotorPackage.TUBE__RIGHT_OUTER_DIAMETER:
				return getRightOuterDiameter();
			case RotorPackage.TUBE__RIGHT_INNER_DIAMETER:
				return getRightInnerDiameter();
			case RotorPackage.TUBE__STIFFNESS_OUTER_DIAMETER:
				return getStiffnessOuterDiameter();
			case RotorPackage.TUBE__STIFFNESS_INNER_DIAMETER:
				return getStiffnessInnerDiameter();
			case RotorPackage.TUBE__MATERIAL:
				return getMaterial();
			case RotorPackage.TUBE__SHEAR_FACTOR:
				return getShearFactor();
			case RotorPackage.TUBE__SHEAR:
				return getShear();
			case RotorPackage.TUBE__ROTARY_INERTIA:
				return getRotaryInertia();
			case RotorPackage.TUBE__GYROSCOPIC:
				return getGyroscopic();
			case RotorPackage.TUBE__CONE_ELEMENT:
				return getConeElement();
			case RotorPackage.TUBE__MASS_DAMPING:
				return getMassDamping();
			case RotorPackage.TUBE__STIFFNESS_DAMPING:
				return getStiffnessDamping();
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
			case RotorPackage.TUBE__OUTER_DIAMETER:
				setOuterDiameter((String)newValue);
				return;
			case RotorPackage.TUBE__INNER_DIAMETER:
				setInnerDiameter((String)newValue);
				return;
			case RotorPackage.TUBE__RIGHT_OUTER_DIAMETER:
				setRightOuterDiameter((String)newValue);
				return;
			case RotorPackage.TUBE__RIGHT_INNER_DIAMETER:
				setRightInnerDiameter((String)newValue);
				return;
			case RotorPackage.TUBE__STIFFNESS_OUTER_DIAMETER:
				setStiffnessOuterDiameter((String)newValue);
				return;
			case RotorPackage.TUBE__STIFFNESS_INNER_DIAMETER:
				setStiffnessInnerDiameter((String)newValue);
				return;
			case RotorPackage.TUBE__MATERIAL:
				setMaterial((String)newValue);
				return;
			case RotorPackage.TUBE__SHEAR_FACTOR:
				setShearFactor((String)newValue);
				return;
			case RotorPackage.TUBE__SHEAR:
				setShear((Boolean)newValue);
				return;
			case RotorPackage.TUBE__ROTARY_INERTIA:
				setRotaryInertia((Boolean)newValue);
				return;
			case RotorPackage.TUBE__GYROSCOPIC:
				setGyroscopic((Boolean)newValue);
				return;
			case RotorPackage.TUBE__CONE_ELEMENT:
				setConeElement((ConeElement)newValue);
				return;
			case RotorPackage.TUBE__MASS_DAMPING:
				setMassDamping((String)newValue);
				return;
			case RotorPackage.TUBE__STIFFNESS_DAMPING:
				setStiffnessDamping((String)newValue);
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
			case RotorPackage.TUBE__OUTER_DIAMETER:
				setOuterDiameter(OUTER_DIAMETER_EDEFAULT);
				return;
			case RotorPackage.TUBE__INNER_DIAMETER:
				setInnerDiameter(INNER_DIAMETER_EDEFAULT);
				return;
			case RotorPackage.TUBE__RIGHT_OUTER_DIAMETER:
				setRightOuterDiameter(RIGHT_OUTER_DIAMETER_EDEFAULT);
				return;
			case RotorPackage.TUBE__RIGHT_INNER_DIAMETER:
				setRightInnerDiameter(RIGHT_INNER_DIAMETER_EDEFAULT);
				return;
			case RotorPackage.TUBE__STIFFNESS_OUTER_DIAMETER:
				setStiffnessOuterDiameter(STIFFNESS_OUTER_DIAMETER_EDEFAULT);
				return;
			case RotorPackage.TUBE__STIFFNESS_INNER_DIAMETER:
				setStiffnessInnerDiameter(STIFFNESS_INNER_DIAMETER_EDEFAULT);
				return;
			case RotorPackage.TUBE__MATERIAL:
				setMaterial(MATERIAL_EDEFAULT);
				return;
			case RotorPackage.TUBE__SHEAR_FACTOR:
				setShearFactor(SHEAR_FACTOR_EDEFAULT);
				return;
			case RotorPackage.TUBE__SHEAR:
				setShear(SHEAR_EDEFAULT);
				return;
			case RotorPackage.TUBE__ROTARY_INERTIA:
				setRotaryInertia(ROTARY_INERTIA_EDEFAULT);
				return;
			case RotorPackage.TUBE__GYROSCOPIC:
				setGyroscopic(GYROSCOPIC_EDEFAULT);
				return;
			case RotorPackage.TUBE__CONE_ELEMENT:
				setConeElement(CONE_ELEMENT_EDEFAULT);
				return;
			case RotorPackage.TUBE__MASS_DAMPING:
				setMassDamping(MASS_DAMPING_EDEFAULT);
				return;
			case RotorPackage.TUBE__STIFFNESS_DAMPING:
				setStiffnessDamping(STIFFNESS_DAMPING_EDEFAULT);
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
			case RotorPackage.TUBE__OUTER_DIAMETER:
				return OUTER_DIAMETER_EDEFAULT == null ? outerDiameter != null : !OUTER_DIAMETER_EDEFAULT.equals(outerDiameter);
			case RotorPackage.TUBE__INNER_DIAMETER:
				return INNER_DIAMETER_EDEFAULT == null ? innerDiameter != null : !INNER_DIAMETER_EDEFAULT.equals(innerDiameter);
			case RotorPackage.TUBE__RIGHT_OUTER_DIAMETER:
				return RIGHT_OUTER_DIAMETER_EDEFAULT == null ? rightOuterDiameter != null : !RIGHT_OUTER_DIAMETER_EDEFAULT.equals(rightOuterDiameter);
			case RotorPackage.TUBE__RIGHT_INNER_DIAMETER:
				return RIGHT_INNER_DIAMETER_EDEFAULT == null ? rightInnerDiameter != null : !RIGHT_INNER_DIAMETER_EDEFAULT.equals(rightInnerDiameter);
			case RotorPackage.TUBE__STIFFNESS_OUTER_DIAMETER:
				return STIFFNESS_OUTER_DIAMETER_EDEFAULT == null ? stiffnessOuterDiameter != null : !STIFFNESS_OUTER_DIAMETER_EDEFAULT.equals(stiffnessOuterDiameter);
			case RotorPackage.TUBE__STIFFNESS_INNER_DIAMETER:
				return STIFFNESS_INNER_DIAMETER_EDEFAULT == null ? stiffnessInnerDiameter != null : !STIFFNESS_INNER_DIAMETER_EDEFAULT.equals(stiffnessInnerDiameter);
			case RotorPackage.TUBE__MATERIAL:
				return MATERIAL_EDEFAULT == null ? material != null : !MATERIAL_EDEFAULT.equals(material);
			case RotorPackage.TUBE__SHEAR_FACTOR:
				return SHEAR_FACTOR_EDEFAULT == null ? shearFactor != null : !SHEAR_FACTOR_EDEFAULT.equals(shearFactor);
			case RotorPackage.TUBE__SHEAR:
				return SHEAR_EDEFAULT == null ? shear != null : !SHEAR_EDEFAULT.equals(shear);
			case RotorPackage.TUBE__ROTARY_INERTIA:
				return ROTARY_INERTIA_EDEFAULT == null ? rotaryInertia != null : !ROTARY_INERTIA_EDEFAULT.equals(rotaryInertia);
			case RotorPackage.TUBE__GYROSCOPIC:
				return GYROSCOPIC_EDEFAULT == null ? gyroscopic != null : !GYROSCOPIC_EDEFAULT.equals(gyroscopic);
			case RotorPackage.TUBE__CONE_ELEMENT:
				return coneElement != CONE_ELEMENT_EDEFAULT;
			case RotorPackage.TUBE__MASS_DAMPING:
				return MASS_DAMPING_EDEFAULT == null ? massDamping != null : !MASS_DAMPING_EDEFAULT.equals(massDamping);
			case RotorPackage.TUBE__STIFFNESS_DAMPING:
				return STIFFNESS_DAMPING_EDEFAULT == null ? stiffnessDamping != null : !STIFFNESS_DAMPING_EDEFAULT.equals(stiffnessDamping);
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
		result.append(" (outerDiameter: ");
		result.append(outerDiameter);
		result.append(", innerDiameter: ");
		result.append(innerDiameter);
		result.append(", rightOuterDiameter: ");
		result.append(rightOuterDiameter);
		result.append(", rightInnerDiameter: ");
		result.append(rightInnerDiameter);
		result.append(", stiffnessOuterDiameter: ");
		result.append(stiffnessOuterDiameter);
		result.append(", stiffnessInnerDiameter: ");
		result.append(stiffnessInnerDiameter);
		result.append(", material: ");
		result.append(material);
		result.append(", shearFactor: ");
		result.append(shearFactor);
		result.append(", shear: ");
		result.append(shear);
		result.append(", rotaryInertia: ");
		result.append(rotaryInertia);
		result.append(", gyroscopic: ");
		result.append(gyroscopic);
		result.append(", coneElement: ");
		result.append(coneElement);
		result.append(", massDamping: ");
		result.append(massDamping);
		result.append(", stiffnessDamping: ");
		result.append(stiffnessDamping);
		result.append(')');
		return result.toString();
	}

} //TubeImpl
