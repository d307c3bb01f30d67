/**
 * model.json: a model's snapshot, with its provenance and a checksum.
 * Every format that was ever released is read here.
 */
@NullMarked
package org.limitset.io.internal.model;

import org.jspecify.annotations.NullMarked;
