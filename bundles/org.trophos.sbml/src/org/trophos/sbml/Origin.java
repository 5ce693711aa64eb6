package org.trophos.sbml;

import org.sbml.jsbml.util.TreeNodeWithChangeSupport;
import org.trophos.model.InputException;
import org.trophos.model.Place;

/** Where in its file one of JSBML's objects was written. */
record Origin(Place place) {
  static Origin of(TreeNodeWithChangeSupport object) {
    return (Origin) object.getUserObject(Origin.class);
  }

  void attachTo(TreeNodeWithChangeSupport object) {
    object.putUserObject(Origin.class, this);
  }

  InputException fault(String message) {
    return new InputException(place, message);
  }

  InputException unsupported(String construct) {
    return fault(construct + " is not supported.");
  }
}
