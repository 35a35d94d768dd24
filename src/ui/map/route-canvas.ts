import type { Map as LeafletMap } from 'leaflet';
import type { Instance } from '../../model/instance';
import { showsDepotLegs, useDisplay } from '../../session/display';
import { focusOf, type Target, useFocus } from '../../session/focus';
import { readPalette } from '../common/palette';
import { targetAt } from './hit-test';
import { layOut } from './layout';
import { type Leg, legsOf, ownersOf } from './legs';
import { paintScene } from './paint-scene';
import type { Point } from './paint-stops';
import type { MapSheet, Scene, SceneSource } from './scene';
import { progressOf, Transitions } from './transitions';

const PRESENTING_BOLDNESS = 1.45;

/** Draws a scene on one canvas that covers a Leaflet map, at most once a frame and only on a change. */
export class RouteCanvas {
  private readonly canvas = document.createElement('canvas');
  private readonly transitions = new Transitions();
  private readonly stopListening: (() => void)[];
  private cachedSheet: MapSheet | null = null;
  private scene: Scene | null = null;
  private legs: readonly Leg[] = [];
  private owners: Int32Array;
  private formerOwners: Int32Array;
  private timing = { start: 0, duration: 0 };
  private request = 0;

  constructor(
    private readonly map: LeafletMap,
    private readonly instance: Instance,
    private readonly source: SceneSource,
  ) {
    this.owners = ownersOf([], instance.stops.length);
    this.formerOwners = this.owners;
    this.canvas.className = 'route-canvas';
    map.getContainer().append(this.canvas);
    map.on('move zoom resize', this.relayOut);
    document.fonts.ready.then(this.relayOut);
    this.stopListening = [
      source.subscribe(this.repaint),
      useFocus.subscribe(this.repaint),
      useDisplay.subscribe(this.relayOut),
    ];
    this.repaint();
  }

  get sheet(): MapSheet {
    this.cachedSheet ??= this.setUpSheet();
    return this.cachedSheet;
  }

  private get isOverTiles(): boolean {
    return this.instance.coordinates === 'geographic';
  }

  private get context(): CanvasRenderingContext2D {
    return this.canvas.getContext('2d', { alpha: this.isOverTiles }) as CanvasRenderingContext2D;
  }

  targetAt(point: Point): Target | null {
    return targetAt(this.sheet.layout, this.legs, point);
  }

  dispose(): void {
    for (const stop of this.stopListening) stop();
    this.map.off('move zoom resize', this.relayOut);
    cancelAnimationFrame(this.request);
    this.canvas.remove();
  }

  private readonly relayOut = () => {
    this.cachedSheet = null;
    this.repaint();
  };

  private readonly repaint = () => {
    if (this.canvas.isConnected) this.request ||= requestAnimationFrame(this.paint);
  };

  private readonly paint = (now: number) => {
    this.request = 0;
    const scene = this.source.getState();
    if (scene !== this.scene) this.enter(scene, now);
    const { sheet, instance, owners, formerOwners, canvas } = this;
    const focus = focusOf(useFocus.getState());
    this.context.fillStyle = sheet.palette.canvas;
    this.context[this.isOverTiles ? 'clearRect' : 'fillRect'](0, 0, canvas.width, canvas.height);
    paintScene(sheet, {
      instance,
      scene,
      owners,
      formerOwners,
      focus,
      showsDepotLegs: showsDepotLegs(instance),
      progress: progressOf(this.timing, now),
      ...this.transitions.at(now),
    });
    if (this.transitions.isMoving(now)) this.repaint();
  };

  private enter(scene: Scene, start: number): void {
    const sameRoutes = scene.solution === this.scene?.solution;
    const duration = this.scene && !useDisplay.getState().reducedMotion ? scene.transitionMs : 0;
    this.scene = scene;
    if (sameRoutes) return;
    this.legs = legsOf(scene.solution);
    this.formerOwners = this.owners;
    this.owners = ownersOf(scene.solution, this.instance.stops.length);
    this.timing = { start, duration };
    this.transitions.show(this.legs, start, duration);
  }

  private setUpSheet(): MapSheet {
    const { map, canvas, context } = this;
    const size = map.getSize();
    const [width, height] = [Math.round(size.x * devicePixelRatio), Math.round(size.y * devicePixelRatio)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    // An opaque canvas of exactly its size on screen is copied there, not blended and resampled.
    Object.assign(canvas.style, { width: `${width / devicePixelRatio}px`, height: `${height / devicePixelRatio}px` });
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    const palette = readPalette();
    const corner = map.getPixelBounds().getTopLeft();
    const boldness = useDisplay.getState().presenting ? PRESENTING_BOLDNESS : 1;
    // Leaflet takes [y, x].
    const layout = layOut(this.instance, (x, y) => map.project([y, x]).subtract(corner), palette.rem, boldness);
    return { context, palette, layout };
  }
}
