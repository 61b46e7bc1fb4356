/**
 */
package org.gyre.model.rotor;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Machine</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A rotating machine and the analyses saved with it: the root of a .rotor file.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.gyre.model.rotor.Machine#getName <em>Name</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Machine#getUnits <em>Units</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Machine#getMinSpeed <em>Min Speed</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Machine#getMaxSpeed <em>Max Speed</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Machine#getGravity <em>Gravity</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Machine#getNotes <em>Notes</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Machine#getMaterials <em>Materials</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Machine#getShafts <em>Shafts</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Machine#getDisks <em>Disks</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Machine#getPointMasses <em>Point Masses</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Machine#getPedestals <em>Pedestals</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Machine#getBearings <em>Bearings</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Machine#getSeals <em>Seals</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Machine#getDampers <em>Dampers</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Machine#getParts <em>Parts</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Machine#getUnbalances <em>Unbalances</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Machine#getLoads <em>Loads</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Machine#getProbes <em>Probes</em>}</li>
 *   <li>{@link org.gyre.model.rotor.Machine#getAnalyses <em>Analyses</em>}</li>
 * </ul>
 *
 * @see org.gyre.model.rotor.RotorPackage#getMachine()
 * @model extendedMetaData="name='machine'"
 * @generated
 */
public interface Machine extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The title of reports.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.gyre.model.rotor.RotorPackage#getMachine_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Machine#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Units</b></em>' attribute.
	 * The default value is <code>"mm"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The units results are shown in: si, mm or inch.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Units</em>' attribute.
	 * @see #setUnits(String)
	 * @see org.gyre.model.rotor.RotorPackage#getMachine_Units()
	 * @model default="mm"
	 * @generated
	 */
	String getUnits();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Machine#getUnits <em>Units</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Units</em>' attribute.
	 * @see #getUnits()
	 * @generated
	 */
	void setUnits(String value);

	/**
	 * Returns the value of the '<em><b>Min Speed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The lowest operating speed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Min Speed</em>' attribute.
	 * @see #setMinSpeed(String)
	 * @see org.gyre.model.rotor.RotorPackage#getMachine_MinSpeed()
	 * @model dataType="org.gyre.model.rotor.Speed"
	 *        annotation="urn:gyre:range sign='nonNegative'"
	 * @generated
	 */
	String getMinSpeed();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Machine#getMinSpeed <em>Min Speed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Min Speed</em>' attribute.
	 * @see #getMinSpeed()
	 * @generated
	 */
	void setMinSpeed(String value);

	/**
	 * Returns the value of the '<em><b>Max Speed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The highest continuous operating speed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Max Speed</em>' attribute.
	 * @see #setMaxSpeed(String)
	 * @see org.gyre.model.rotor.RotorPackage#getMachine_MaxSpeed()
	 * @model dataType="org.gyre.model.rotor.Speed"
	 *        annotation="urn:gyre:range sign='positive'"
	 * @generated
	 */
	String getMaxSpeed();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Machine#getMaxSpeed <em>Max Speed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max Speed</em>' attribute.
	 * @see #getMaxSpeed()
	 * @generated
	 */
	void setMaxSpeed(String value);

	/**
	 * Returns the value of the '<em><b>Gravity</b></em>' attribute.
	 * The default value is <code>"9.80665 m/s^2"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The acceleration of gravity, along -y.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Gravity</em>' attribute.
	 * @see #setGravity(String)
	 * @see org.gyre.model.rotor.RotorPackage#getMachine_Gravity()
	 * @model default="9.80665 m/s^2" dataType="org.gyre.model.rotor.Acceleration"
	 *        annotation="urn:gyre:range sign='nonNegative'"
	 * @generated
	 */
	String getGravity();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Machine#getGravity <em>Gravity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Gravity</em>' attribute.
	 * @see #getGravity()
	 * @generated
	 */
	void setGravity(String value);

	/**
	 * Returns the value of the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Free text.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Notes</em>' attribute.
	 * @see #setNotes(String)
	 * @see org.gyre.model.rotor.RotorPackage#getMachine_Notes()
	 * @model extendedMetaData="name='notes' kind='element'"
	 * @generated
	 */
	String getNotes();

	/**
	 * Sets the value of the '{@link org.gyre.model.rotor.Machine#getNotes <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Notes</em>' attribute.
	 * @see #getNotes()
	 * @generated
	 */
	void setNotes(String value);

	/**
	 * Returns the value of the '<em><b>Materials</b></em>' containment reference list.
	 * The list contents are of type {@link org.gyre.model.rotor.Material}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Materials</em>' containment reference list.
	 * @see org.gyre.model.rotor.RotorPackage#getMachine_Materials()
	 * @model containment="true"
	 *        extendedMetaData="name='material' kind='element'"
	 * @generated
	 */
	EList<Material> getMaterials();

	/**
	 * Returns the value of the '<em><b>Shafts</b></em>' containment reference list.
	 * The list contents are of type {@link org.gyre.model.rotor.Shaft}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Shafts</em>' containment reference list.
	 * @see org.gyre.model.rotor.RotorPackage#getMachine_Shafts()
	 * @model containment="true"
	 *        extendedMetaData="name='shaft' kind='element'"
	 * @generated
	 */
	EList<Shaft> getShafts();

	/**
	 * Returns the value of the '<em><b>Disks</b></em>' containment reference list.
	 * The list contents are of type {@link org.gyre.model.rotor.Disk}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Disks</em>' containment reference list.
	 * @see org.gyre.model.rotor.RotorPackage#getMachine_Disks()
	 * @model containment="true"
	 *        extendedMetaData="name='disk' kind='element'"
	 * @generated
	 */
	EList<Disk> getDisks();

	/**
	 * Returns the value of the '<em><b>Point Masses</b></em>' containment reference list.
	 * The list contents are of type {@link org.gyre.model.rotor.PointMass}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Point Masses</em>' containment reference list.
	 * @see org.gyre.model.rotor.RotorPackage#getMachine_PointMasses()
	 * @model containment="true"
	 *        extendedMetaData="name='pointMass' kind='element'"
	 * @generated
	 */
	EList<PointMass> getPointMasses();

	/**
	 * Returns the value of the '<em><b>Pedestals</b></em>' containment reference list.
	 * The list contents are of type {@link org.gyre.model.rotor.Pedestal}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pedestals</em>' containment reference list.
	 * @see org.gyre.model.rotor.RotorPackage#getMachine_Pedestals()
	 * @model containment="true"
	 *        extendedMetaData="name='pedestal' kind='element'"
	 * @generated
	 */
	EList<Pedestal> getPedestals();

	/**
	 * Returns the value of the '<em><b>Bearings</b></em>' containment reference list.
	 * The list contents are of type {@link org.gyre.model.rotor.Bearing}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bearings</em>' containment reference list.
	 * @see org.gyre.model.rotor.RotorPackage#getMachine_Bearings()
	 * @model containment="true"
	 *        extendedMetaData="name='bearing' kind='element'"
	 * @generated
	 */
	EList<Bearing> getBearings();

	/**
	 * Returns the value of the '<em><b>Seals</b></em>' containment reference list.
	 * The list contents are of type {@link org.gyre.model.rotor.Seal}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Seals</em>' containment reference list.
	 * @see org.gyre.model.rotor.RotorPackage#getMachine_Seals()
	 * @model containment="true"
	 *        extendedMetaData="name='seal' kind='element'"
	 * @generated
	 */
	EList<Seal> getSeals();

	/**
	 * Returns the value of the '<em><b>Dampers</b></em>' containment reference list.
	 * The list contents are of type {@link org.gyre.model.rotor.Damper}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Dampers</em>' containment reference list.
	 * @see org.gyre.model.rotor.RotorPackage#getMachine_Dampers()
	 * @model containment="true"
	 *        extendedMetaData="name='damper' kind='element'"
	 * @generated
	 */
	EList<Damper> getDampers();

	/**
	 * Returns the value of the '<em><b>Parts</b></em>' containment reference list.
	 * The list contents are of type {@link org.gyre.model.rotor.ContributedPart}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Parts</em>' containment reference list.
	 * @see org.gyre.model.rotor.RotorPackage#getMachine_Parts()
	 * @model containment="true"
	 *        extendedMetaData="name='part' kind='element'"
	 * @generated
	 */
	EList<ContributedPart> getParts();

	/**
	 * Returns the value of the '<em><b>Unbalances</b></em>' containment reference list.
	 * The list contents are of type {@link org.gyre.model.rotor.Unbalance}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Unbalances</em>' containment reference list.
	 * @see org.gyre.model.rotor.RotorPackage#getMachine_Unbalances()
	 * @model containment="true"
	 *        extendedMetaData="name='unbalance' kind='element'"
	 * @generated
	 */
	EList<Unbalance> getUnbalances();

	/**
	 * Returns the value of the '<em><b>Loads</b></em>' containment reference list.
	 * The list contents are of type {@link org.gyre.model.rotor.Load}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Loads</em>' containment reference list.
	 * @see org.gyre.model.rotor.RotorPackage#getMachine_Loads()
	 * @model containment="true"
	 *        extendedMetaData="name='load' kind='element'"
	 * @generated
	 */
	EList<Load> getLoads();

	/**
	 * Returns the value of the '<em><b>Probes</b></em>' containment reference list.
	 * The list contents are of type {@link org.gyre.model.rotor.Probe}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Probes</em>' containment reference list.
	 * @see org.gyre.model.rotor.RotorPackage#getMachine_Probes()
	 * @model containment="true"
	 *        extendedMetaData="name='probe' kind='element'"
	 * @generated
	 */
	EList<Probe> getProbes();

	/**
	 * Returns the value of the '<em><b>Analyses</b></em>' containment reference list.
	 * The list contents are of type {@link org.gyre.model.rotor.SavedAnalysis}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Analyses</em>' containment reference list.
	 * @see org.gyre.model.rotor.RotorPackage#getMachine_Analyses()
	 * @model containment="true"
	 *        extendedMetaData="name='analysis' kind='element'"
	 * @generated
	 */
	EList<SavedAnalysis> getAnalyses();

} // Machine
