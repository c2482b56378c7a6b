/**
 * Commands that compare Cortado with published numbers and with itself. {@link
 * org.cortado.validation.ValidationMain} lists them, and each has a subpackage.
 */
package org.cortado.validation;
