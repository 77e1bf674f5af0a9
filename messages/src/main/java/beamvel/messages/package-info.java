/** Records of the mathematics as protobuf, for the store and the network. */
package beamvel.messages;
