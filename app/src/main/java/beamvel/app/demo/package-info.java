/** What a demo must provide, and what it is given. */
package beamvel.app.demo;
