/** Materials, fittings, catalogues, uncertainty, sweeps and calibration, as the command offers them. */
@NullMarked
package io.conduitflow.cli.design;

import org.jspecify.annotations.NullMarked;
