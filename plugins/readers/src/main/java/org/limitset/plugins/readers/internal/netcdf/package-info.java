/**
 * NetCDF: the variables of its classic and HDF5 forms, and the time series of stations that the CF conventions lay out in
 * them.
 */
@NullMarked
package org.limitset.plugins.readers.internal.netcdf;

import org.jspecify.annotations.NullMarked;
