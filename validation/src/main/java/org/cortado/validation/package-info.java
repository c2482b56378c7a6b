/** Internal. Commands that compare Cortado with published numbers and with itself. */
package org.cortado.validation;
