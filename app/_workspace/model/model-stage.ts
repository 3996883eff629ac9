import {
  AmbientLight,
  Box3,
  BufferGeometry,
  Color,
  DirectionalLight,
  DoubleSide,
  Float32BufferAttribute,
  Group,
  InstancedMesh,
  LineBasicMaterial,
  LineSegments,
  Matrix4,
  MeshLambertMaterial,
  OrthographicCamera,
  Raycaster,
  Scene,
  Vector2,
  Vector3,
  WebGLRenderer,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { extentOf, extentOfAll, type Piece } from '@bentang/documents/model';
import type { Part } from '@bentang/elements/physical';
import { remembered } from '@bentang/sheet';
import type { View } from '../scene/display';
import { EYES } from '../scene/eyes';
import { meshOf } from './meshes';

/** In pixels, round a fitted model. */
const MARGIN = 28;
/** With more pieces than this, their edges would only slow the view. */
const MOST_OUTLINED = 5000;

/** Draws pieces with three.js, on demand. Throws if the browser has no WebGL. */
export class ModelStage {
  private readonly renderer = new WebGLRenderer({ antialias: true });
  private readonly camera = new OrthographicCamera();
  private readonly scene = new Scene();
  private readonly solids = new Group();
  private readonly surface = new MeshLambertMaterial({
    side: DoubleSide,
    polygonOffset: true,
    polygonOffsetFactor: 1,
    polygonOffsetUnits: 1,
  });
  private readonly edges = new LineSegments(
    new BufferGeometry(),
    new LineBasicMaterial({ color: '#1b2330', transparent: true, opacity: 0.3 }),
  );
  private readonly controls: OrbitControls;
  private readonly observer = new ResizeObserver(() => this.resize());
  private readonly size = new Vector2(1, 1);
  private meshes = new Map<InstancedMesh, readonly Piece[]>();
  private corners: Vector3[] = [];
  /** The view to keep fitted, until the user moves the camera. */
  private fitted: View | undefined;
  private request = 0;

  constructor(private readonly host: HTMLElement) {
    this.renderer.setClearColor('white');
    this.camera.up.set(0, 0, 1);
    const sun = new DirectionalLight('white', 3);
    sun.position.set(0.15, -0.5, 1);
    this.scene.add(new AmbientLight('white', 1.3), sun, this.solids, this.edges);
    this.renderer.domElement.className = 'absolute inset-0 size-full';
    host.append(this.renderer.domElement);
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

  show(pieces: readonly Piece[]): void {
    this.clear();
    const copies = new Map<Part, Piece[]>();
    for (const piece of pieces) remembered(copies, piece.part, () => []).push(piece);
    // Survey coordinates would lose their digits as the 32-bit numbers that WebGL takes.
    const origin = new Vector3(...extentOfAll(pieces).min);
    const lines: number[] = [];
    for (const [part, all] of copies) {
      const { geometry, edges } = meshOf(part.body?.solids ?? []);
      const mesh = new InstancedMesh(geometry, this.surface, all.length);
      for (const [i, { at, isTurned }] of all.entries()) {
        const matrix = new Matrix4().makeRotationZ(isTurned ? Math.PI : 0).setPosition(new Vector3(...at).sub(origin));
        mesh.setMatrixAt(i, matrix);
        if (pieces.length <= MOST_OUTLINED)
          for (const end of edges) lines.push(...new Vector3(...end).applyMatrix4(matrix));
      }
      this.meshes.set(mesh, all);
      this.solids.add(mesh);
    }
    this.edges.geometry = new BufferGeometry().setAttribute('position', new Float32BufferAttribute(lines, 3));
    this.corners = pieces
      .flatMap((piece) => extentOf(piece) ?? [])
      .flatMap(({ min, max }) =>
        [min[0], max[0]].flatMap((x) =>
          [min[1], max[1]].flatMap((y) => [min[2], max[2]].map((z) => new Vector3(x, y, z).sub(origin))),
        ),
      );
    this.look(this.fitted);
  }

  paint(shade: (piece: Piece) => string): void {
    const colour = new Color();
    for (const [mesh, pieces] of this.meshes) {
      for (const [i, piece] of pieces.entries()) mesh.setColorAt(i, colour.set(shade(piece)));
      if (mesh.instanceColor) mesh.instanceColor.needsUpdate = true;
    }
    this.redraw();
  }

  /** Fits everything into a view. Without one the camera stays where it is. */
  look(view: View | undefined): void {
    const { camera, controls, corners, size } = this;
    this.fitted = view;
    this.redraw();
    if (!view || corners.length === 0) return;
    const box = new Box3().setFromPoints(corners);
    const extent = box.getSize(new Vector3()).length();
    camera.position.copy(box.getCenter(controls.target)).addScaledVector(EYES[view], 2 * extent);
    [camera.near, camera.far] = [0, 6 * extent];
    controls.update();
    camera.updateMatrixWorld();
    const seen = new Box3().setFromPoints(
      corners.map((corner) => corner.clone().applyMatrix4(camera.matrixWorldInverse)),
    );
    const [width, height] = [Math.max(seen.max.x, -seen.min.x), Math.max(seen.max.y, -seen.min.y)];
    const room = (pixels: number): number => Math.max(pixels / 2 - MARGIN, pixels / 4);
    camera.zoom = Math.min(room(size.x) / width, room(size.y) / height);
    camera.updateProjectionMatrix();
  }

  pieceAt(x: number, y: number): Piece | undefined {
    const ray = new Raycaster();
    ray.setFromCamera(new Vector2((2 * x) / this.size.x - 1, 1 - (2 * y) / this.size.y), this.camera);
    const [hit] = ray.intersectObjects<InstancedMesh>([...this.meshes.keys()]);
    return hit && this.meshes.get(hit.object)?.[hit.instanceId ?? 0];
  }

  dispose(): void {
    cancelAnimationFrame(this.request);
    this.observer.disconnect();
    this.clear();
    for (const each of [this.controls, this.surface, this.edges.material, this.renderer]) each.dispose();
    this.renderer.forceContextLoss();
    this.host.replaceChildren();
  }

  private clear(): void {
    for (const mesh of this.meshes.keys()) for (const each of [mesh.geometry, mesh]) each.dispose();
    this.edges.geometry.dispose();
    this.solids.clear();
    this.meshes = new Map();
  }

  private resize(): void {
    const { x, y } = this.size.set(this.host.clientWidth || 1, this.host.clientHeight || 1);
    this.renderer.setDrawingBufferSize(x, y, devicePixelRatio);
    Object.assign(this.camera, { left: -x / 2, right: x / 2, top: y / 2, bottom: -y / 2 }).updateProjectionMatrix();
    this.look(this.fitted);
  }

  private redraw(): void {
    cancelAnimationFrame(this.request);
    this.request = requestAnimationFrame(() => this.renderer.render(this.scene, this.camera));
  }
}
