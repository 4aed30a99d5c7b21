/** What all branches of one search share. A library may keep more in it. */
export class Search {
  /** Whether some binding was made without the occurs check, which leaves `LogicVariable.isHeld` short. */
  hasUncheckedBinding = false;
}
