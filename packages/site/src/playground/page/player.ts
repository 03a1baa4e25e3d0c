import type { Frame } from "../protocol.js";
import { byId } from "./elements.js";

const FRAME_MILLISECONDS = 120;

/** Plays the frames of a stream, under a button and a slider. */
export class Player {
  private readonly button = byId<HTMLButtonElement>("play");
  private readonly slider = byId<HTMLInputElement>("position");
  private frames: readonly Frame[] = [];
  private timer: ReturnType<typeof setInterval> | undefined;

  constructor(private readonly show: (frame: Frame) => void) {
    this.button.onclick = () => (this.timer === undefined ? this.play() : this.pause());
    this.slider.oninput = () => {
      this.pause();
      this.seek(this.slider.valueAsNumber);
    };
  }

  /** Takes new frames, and shows the last. */
  load(frames: readonly Frame[]): void {
    this.pause();
    this.frames = frames;
    this.button.disabled = this.slider.disabled = frames.length === 0;
    this.slider.max = String(Math.max(frames.length - 1, 0));
    if (frames.length > 0) this.seek(frames.length - 1);
  }

  private seek(index: number): void {
    const frame = this.frames[index]!;
    this.slider.value = String(index);
    this.slider.setAttribute("aria-valuetext", `${frame.read} characters`);
    this.show(frame);
  }

  private play(): void {
    const isAtEnd = (): boolean => this.slider.value === this.slider.max;
    if (isAtEnd()) this.seek(0);
    this.button.textContent = "Pause";
    this.timer = setInterval(
      () => (isAtEnd() ? this.pause() : this.seek(this.slider.valueAsNumber + 1)),
      FRAME_MILLISECONDS,
    );
  }

  private pause(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.button.textContent = "Replay";
  }
}
