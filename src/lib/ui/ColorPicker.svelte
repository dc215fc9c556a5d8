<script lang="ts" module>
  import { text, type Text, verbatim } from '../base/text';

  const MODES = {
    plane: verbatim('2D'),
    rgb: verbatim('RGB'),
    hsv: verbatim('HSV'),
    hue: text('Hue', 'Ton'),
    grey: text('Grey', 'Grau'),
  };
  const words = {
    rgb: [text('Red', 'Rot'), text('Green', 'Grün'), text('Blue', 'Blau')],
    hsv: [text('Hue', 'Farbton'), text('Saturation', 'Sättigung'), text('Brightness', 'Helligkeit')],
    plane: text('Saturation and brightness', 'Sättigung und Helligkeit'),
    code: text('Colour code', 'Farbcode'),
    favourite: text('Favourite', 'Favorit'),
  };

  /** The same for every picker. */
  let mode = $state('plane');
</script>

<script lang="ts">
  import Star from '@lucide/svelte/icons/star';
  import { clamp } from '../base/numbers';
  import { colorField } from '../canvas/color-field';
  import { hexOf } from '../canvas/colors';
  import { hexColorOf } from '../canvas/css-color';
  import type { Settings } from '../store/settings';
  import { favouriteColors, MAX_FAVOURITES } from './color-favourites';
  import { hexOfHsv, type Hsv, hsvOf, rgbOf, trackOf } from './color-models';
  import { t } from './language.svelte';
  import Swatch from './Swatch.svelte';
  import TypedInput from './TypedInput.svelte';

  interface Props {
    label: string;
    value: string;
    /** Without, there are no favourites. */
    settings: Settings | undefined;
    onchange: (value: string) => void;
  }

  /** `at` gives the colour for a position from 0 to `top`. */
  interface Slider {
    readonly name: Text;
    readonly top: number;
    readonly now: number;
    at(position: number): Hsv;
  }

  const { label, value, settings, onchange }: Props = $props();
  const check = colorField(words.code, '', []).check!;
  const STEPS: Record<string, [number, number]> = {
    ArrowLeft: [-1, 0],
    ArrowRight: [1, 0],
    ArrowUp: [0, 1],
    ArrowDown: [0, -1],
  };

  /** Grey and black have no hue of their own, so the last one that was mixed is kept. */
  let mixed = $state.raw<Hsv>();
  const code = $derived(hexColorOf(value === '' || value === 'none' ? 'white' : value));
  const hsv = $derived(mixed && code.startsWith(hexOfHsv(mixed)) ? mixed : hsvOf(code));
  const favourites = $derived(settings?.get(favouriteColors) ?? []);
  const sliders = $derived.by((): Slider[] => {
    const rgb = rgbOf(code);
    const parts = [360, 100, 100].map((top, at): Slider => {
      const unit = at === 0 ? 1 : top;
      return { name: words.hsv[at]!, top, now: hsv[at]! * unit, at: (to) => hsv.with(at, to / unit) as unknown as Hsv };
    });
    if (mode === 'rgb')
      return words.rgb.map((name, at) => ({
        name,
        top: 255,
        now: rgb[at]!,
        at: (to) => hsvOf(hexOf(rgb.with(at, to))),
      }));
    if (mode === 'hue') return [{ ...parts[0]!, at: (to) => [to, 1, 1] }];
    if (mode === 'grey') return [{ ...parts[2]!, at: (to) => [hsv[0], 0, to / 100] }];
    return mode === 'hsv' ? parts : parts.slice(0, 1);
  });

  /** It stays as transparent as it was. */
  function mix(next: Hsv): void {
    mixed = next;
    onchange(hexOfHsv(next) + code.slice(7));
  }

  const mixAt = (x: number, y: number): void => mix([hsv[0], clamp(x, 0, 1), clamp(y, 0, 1)]);

  function point({
    currentTarget: plane,
    type,
    pointerId,
    clientX,
    clientY,
  }: PointerEvent & { currentTarget: HTMLElement }): void {
    if (type === 'pointerdown') plane.setPointerCapture(pointerId);
    const { left, bottom, width, height } = plane.getBoundingClientRect();
    if (plane.hasPointerCapture(pointerId)) mixAt((clientX - left) / width, (bottom - clientY) / height);
  }

  function step(event: KeyboardEvent): void {
    const by = STEPS[event.key];
    if (!by) return;
    event.preventDefault();
    mixAt(hsv[1] + by[0] / 50, hsv[2] + by[1] / 50);
  }

  function toggleFavourite(): void {
    const others = favourites.filter((each) => each !== code);
    settings!.set(
      favouriteColors,
      others.length < favourites.length ? others : [...others, code].slice(-MAX_FAVOURITES),
    );
  }
</script>

<div class="stack picker" role="dialog" aria-label={label}>
  <div class="row modes">
    {#each Object.entries(MODES) as [name, title] (name)}
      <button class="quiet grow" aria-pressed={mode === name} onclick={() => (mode = name)}>{t(title)}</button>
    {/each}
  </div>
  {#if mode === 'plane'}
    <div
      class="plane"
      style:background-color={hexOfHsv([hsv[0], 1, 1])}
      role="slider"
      tabindex="0"
      aria-label={t(words.plane)}
      aria-valuenow={Math.round(100 * hsv[1])}
      aria-valuetext="{Math.round(100 * hsv[1])} %, {Math.round(100 * hsv[2])} %"
      onpointerdown={point}
      onpointermove={point}
      onkeydown={step}
    >
      <i style:left="{100 * hsv[1]}%" style:bottom="{100 * hsv[2]}%" style:background={code}></i>
    </div>
  {/if}
  {#each sliders as { name, top, now, at } (name)}
    <label>
      <span class="muted clip">{t(name)}</span>
      <input
        type="range"
        min="0"
        max={top}
        value={Math.round(now)}
        style:background={trackOf((share) => hexOfHsv(at(share * top)))}
        oninput={(event) => mix(at(event.currentTarget.valueAsNumber))}
      />
      <span aria-hidden="true">{Math.round(now)}</span>
    </label>
  {/each}
  <div class="row">
    <span class="present" style:background={code}></span>
    <div class="grow">
      <TypedInput
        class="mono"
        aria-label={t(words.code)}
        value={code}
        problemOf={(typed) => check(typed.trim())}
        oncommit={(typed) => check(typed.trim()) ?? onchange(hexColorOf(typed))}
      />
    </div>
    {#if settings}
      <button
        class="icon"
        aria-label={t(words.favourite)}
        title={t(words.favourite)}
        aria-pressed={favourites.includes(code)}
        onclick={toggleFavourite}
      >
        <Star size={15} />
      </button>
    {/if}
  </div>
  {#if favourites.length > 0}
    <div class="row wrap modes">
      {#each favourites as color (color)}
        <Swatch
          {color}
          label="{t(words.favourite)}: {color}"
          isChosen={color === code}
          onclick={() => onchange(color)}
        />
      {/each}
    </div>
  {/if}
</div>

<style>
  .picker {
    width: 264px;
    padding: var(--s2);
  }
  .modes {
    gap: 0;
  }
  .plane {
    position: relative;
    height: 140px;
    border-radius: var(--r1);
    background-image: linear-gradient(transparent, #000), linear-gradient(to right, #fff, transparent);
    cursor: crosshair;
    touch-action: none;
  }
  i {
    position: absolute;
    width: 14px;
    height: 14px;
    margin: -7px;
    border: 2px solid #fff;
    border-radius: 50%;
    box-shadow: 0 0 0 1px #0008;
  }
  label {
    display: grid;
    grid-template-columns: 66px minmax(0, 1fr) 26px;
    align-items: center;
    gap: var(--s1);
  }
  label span:last-child {
    text-align: right;
  }
  label input[type='range'] {
    height: calc(var(--target) - 10px);
    margin: 5px 0;
    padding: 0;
    border-radius: 99px;
    appearance: none;
  }
  input::-webkit-slider-thumb {
    width: 16px;
    height: 16px;
    border: 2px solid #fff;
    border-radius: 50%;
    box-shadow: 0 0 0 1px #0008;
    appearance: none;
  }
  input::-moz-range-thumb {
    border: 2px solid #fff;
    background: none;
    box-shadow: 0 0 0 1px #0008;
  }
  .present {
    width: 44px;
    height: var(--target);
    border-radius: var(--r1);
    box-shadow: inset 0 0 0 1px var(--edge);
  }
</style>
