/**
 * Productions on a batch system. A production is a folder whose files say which tasks are done; the
 * batch system does all scheduling. Internal.
 */
package org.cortado.generator.batch;
