package org.trophos.sbml;

import org.sbml.jsbml.util.TreeNodeWithChangeSupport;
import org.trophos.model.InputException;
import org.trophos.model.Place;
import org.trophos.model.Problem;

/** Where in its file an element, or the object that JSBML makes of it, was written. */
record Origin(Place place) {
  static Origin of(TreeNodeWithChangeSupport object) {
    return (Origin) object.getUserObject(Origin.class);
  }

  void attachTo(TreeNodeWithChangeSupport object) {
    object.putUserObject(Origin.class, this);
  }

  Problem problem(String message) {
    return new Problem(place, message);
  }

  InputException repeats(String id, Origin earlier) {
    return fault("'" + id + "' is already defined on line " + earlier.place.line() + ".");
  }

  InputException fault(String message) {
    return new InputException(place, message);
  }

  InputException unsupported(String construct) {
    return fault(construct + " is not supported.");
  }
}
