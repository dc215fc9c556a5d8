/** The bits of a pointer event's `buttons`. Systems give a second barrel button as the middle one. */
export const PEN_BUTTONS = { tip: 1, barrel: 2, secondBarrel: 4, eraser: 32 };

/** Windows gives a tip that touches with the barrel button down as that button alone. Without a sensor, 0.5 is any button. */
export function isPenTouching({ buttons, pressure }: { readonly buttons: number; readonly pressure: number }): boolean {
  return (buttons & (PEN_BUTTONS.tip | PEN_BUTTONS.eraser)) > 0 || (buttons > 0 && pressure > 0 && pressure !== 0.5);
}
