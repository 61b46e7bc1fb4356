/** Tests that drive the widgets of the real workbench. */
package org.gyre.ui.tests;
