/** Every key with its default, unit and meaning, and the reading of job files and tables. */
package beamvel.config;
