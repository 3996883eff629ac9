import {
  Box3,
  BufferGeometry,
  Color,
  DoubleSide,
  Float32BufferAttribute,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  OrthographicCamera,
  Scene,
  Vector2,
  Vector3,
  WebGLRenderer,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import type { Item, View } from './display';
import { EYES } from './eyes';
import { itemAt, Overlay, type Emphasis, type Projection } from './overlay';
import type { Picture, Stroke } from './picture';

/** In pixels, round a fitted model. */
const MARGIN = 44;

const asSegments = (path: readonly Vector3[]): Vector3[] =>
  path.flatMap((place, i) => (i === 0 || i === path.length - 1 ? [place] : [place, place]));
const asTriangles = (quad: readonly Vector3[]): Vector3[] => [0, 1, 2, 0, 2, 3].flatMap((corner) => quad[corner] ?? []);

/** Draws pictures with three.js, on demand. Throws if the browser has no WebGL. */
export class Stage {
  private readonly renderer = new WebGLRenderer({ antialias: true });
  private readonly lettering = document.createElement('canvas');
  private readonly camera = new OrthographicCamera();
  private readonly scene = new Scene();
  private readonly controls: OrbitControls;
  private readonly observer = new ResizeObserver(() => this.resize());
  private readonly size = new Vector2(1, 1);
  private readonly faces = new Mesh(
    new BufferGeometry(),
    new MeshBasicMaterial({
      vertexColors: true,
      transparent: true,
      opacity: 0.16,
      side: DoubleSide,
      depthWrite: false,
    }),
  );
  private readonly lines = new LineSegments(new BufferGeometry(), new LineBasicMaterial({ vertexColors: true }));
  private readonly bars = new LineSegments2(new LineSegmentsGeometry(), new LineMaterial({ vertexColors: true }));
  private picture: Picture | undefined;
  private emphasis: Emphasis | undefined;
  /** The view to keep fitted, until the user moves the camera. */
  private fitted: View | undefined;
  private request = 0;

  constructor(private readonly host: HTMLElement) {
    this.renderer.setClearColor('white');
    this.camera.up.set(0, 0, 1);
    this.scene.add(this.faces, this.lines, this.bars);
    for (const canvas of [this.renderer.domElement, this.lettering]) {
      canvas.className = 'absolute inset-0 size-full';
      host.append(canvas);
    }
    this.controls = new OrbitControls(this.camera, host);
    this.controls.zoomToCursor = true;
    let handled = false;
    this.controls.addEventListener('start', () => (handled = true));
    this.controls.addEventListener('end', () => (handled = false));
    this.controls.addEventListener('change', () => {
      if (handled) this.fitted = undefined;
      this.redraw();
    });
    this.observer.observe(host);
  }

  show(picture: Picture): void {
    this.picture = picture;
    // Survey coordinates would lose their digits as the 32-bit numbers that WebGL takes.
    const origin = picture.points[0]?.at ?? new Vector3();
    this.scene.position.copy(origin);
    const arrays = (
      strokes: readonly Stroke[],
      corners: (path: readonly Vector3[]) => Vector3[],
    ): [number[], number[]] => {
      const [positions, colours, colour]: [number[], number[], Color] = [[], [], new Color()];
      for (const stroke of strokes) {
        colour.set(stroke.colour);
        for (const { x, y, z } of corners(stroke.path)) {
          positions.push(x - origin.x, y - origin.y, z - origin.z);
          colours.push(colour.r, colour.g, colour.b);
        }
      }
      return [positions, colours];
    };
    const geometry = ([positions, colours]: [number[], number[]]): BufferGeometry =>
      new BufferGeometry()
        .setAttribute('position', new Float32BufferAttribute(positions, 3))
        .setAttribute('color', new Float32BufferAttribute(colours, 3));
    for (const object of [this.faces, this.lines, this.bars]) object.geometry.dispose();
    this.faces.geometry = geometry(arrays(picture.faces, asTriangles));
    this.lines.geometry = geometry(arrays(picture.lines, asSegments));
    const [positions, colours] = arrays(picture.bars, asSegments);
    this.bars.geometry = new LineSegmentsGeometry().setPositions(positions).setColors(colours);
    this.bars.visible = positions.length > 0;
    this.bars.material.linewidth = (picture.bars.length > 400 ? 1 : 2) + (picture.rated ? 0.4 : 0);
    this.look(this.fitted);
  }

  emphasise(emphasis: Emphasis): void {
    this.emphasis = emphasis;
    this.redraw();
  }

  /** Fits everything into a view. Without one the camera stays where it is. */
  look(view: View | undefined): void {
    const { camera, controls, picture, size } = this;
    this.fitted = view;
    this.redraw();
    if (!view || !picture || picture.points.length === 0) return;
    const places = [
      ...picture.points.map(({ at }) => at),
      ...[...picture.bars, ...picture.lines, ...picture.arrows].flatMap(({ path }) => path),
    ];
    const box = new Box3().setFromPoints(places);
    const extent = box.getSize(new Vector3()).length() || 1;
    camera.position.copy(box.getCenter(controls.target)).addScaledVector(EYES[view], 10 * extent);
    [camera.near, camera.far] = [-100 * extent, 100 * extent];
    controls.update();
    camera.updateMatrixWorld();
    const seen = new Box3().setFromPoints(places.map((place) => place.clone().applyMatrix4(camera.matrixWorldInverse)));
    const [width, height] = [Math.max(seen.max.x, -seen.min.x), Math.max(seen.max.y, -seen.min.y)];
    const room = (pixels: number): number => Math.max(pixels / 2 - MARGIN, pixels / 4);
    camera.zoom = Math.min(room(size.x) / (width || extent), room(size.y) / (height || extent / 1e3));
    camera.updateProjectionMatrix();
  }

  itemAt(x: number, y: number): Item | undefined {
    return this.picture && itemAt(this.picture, this.project, new Vector2(x, y));
  }

  dispose(): void {
    cancelAnimationFrame(this.request);
    this.observer.disconnect();
    this.controls.dispose();
    for (const { geometry, material } of [this.faces, this.lines, this.bars])
      [geometry, material].forEach((each) => each.dispose());
    this.renderer.dispose();
    this.renderer.forceContextLoss();
    this.host.replaceChildren();
  }

  private readonly project: Projection = (place) => {
    const { x, y } = place.clone().project(this.camera);
    return new Vector2(((1 + x) * this.size.x) / 2, ((1 - y) * this.size.y) / 2);
  };

  private resize(): void {
    const { x, y } = this.size.set(this.host.clientWidth || 1, this.host.clientHeight || 1);
    this.renderer.setDrawingBufferSize(x, y, devicePixelRatio);
    [this.lettering.width, this.lettering.height] = [x * devicePixelRatio, y * devicePixelRatio];
    // The frustum is in pixels, so the zoom is in pixels to the metre.
    Object.assign(this.camera, { left: -x / 2, right: x / 2, top: y / 2, bottom: -y / 2 }).updateProjectionMatrix();
    this.look(this.fitted);
  }

  private redraw(): void {
    cancelAnimationFrame(this.request);
    this.request = requestAnimationFrame(() => {
      this.renderer.render(this.scene, this.camera);
      const pen = this.lettering.getContext('2d');
      if (!pen || !this.picture || !this.emphasis) return;
      pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
      pen.clearRect(0, 0, this.size.x, this.size.y);
      pen.font = `500 11px ${getComputedStyle(this.host).fontFamily}`;
      new Overlay(pen, this.project).draw(this.picture, this.emphasis, this.size);
    });
  }
}
