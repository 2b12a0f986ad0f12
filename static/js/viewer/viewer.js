// The 3D view: its camera, its sliders and its keys. It draws only when something has changed.
import { OrbitControls } from "../../vendor/three/OrbitControls.js";
import * as THREE from "../../vendor/three/three.module.min.js";
import { Model } from "./meshes.js";

const TO_EYE = new THREE.Vector3(0.85, -1, 0.62).normalize();
const PAYLOAD_SHARE = 0.022; // its radius, of the model's size
const KEY_TURN = Math.PI / 24;
const KEY_ZOOM = 0.8;
const SLIDER_STEPS = 200;

export class Viewer {
  #renderer;
  #root;
  #slider;
  #controls;
  #model = null;
  #travels = [];
  #world = new THREE.Scene();
  #camera = new THREE.PerspectiveCamera(28);
  #reach = [];
  #isFramed = true; // until the visitor moves the camera
  #isDrawPending = false;
  isAttached = false;

  constructor(canvas, context, template) {
    this.#root = template.firstElementChild.cloneNode(true);
    this.#slider = this.#root.querySelector(".slider");
    this.#slider.remove();
    this.#root.querySelector(".view").prepend(canvas);
    this.#renderer = new THREE.WebGLRenderer({ canvas, context });

    const lamp = new THREE.DirectionalLight(0xffffff, 1.9);
    lamp.position.set(-0.4, 1, 0.6);
    this.#camera.add(lamp, lamp.target);
    this.#camera.up.set(0, 0, 1);
    this.#world.add(this.#camera, new THREE.AmbientLight(0xffffff, 1.9));

    const view = canvas.parentElement;
    this.#controls = new OrbitControls(this.#camera, canvas);
    this.#controls.zoomToCursor = true;
    canvas.style.touchAction = "pan-y"; // a swipe up or down still scrolls the page
    this.#controls.addEventListener("change", () => this.#draw());
    this.#controls.addEventListener("start", () => (this.#isFramed = false));
    // The wheel scrolls the page too, until the view has been clicked.
    view.addEventListener("wheel", (event) => view.matches(":focus-within") || event.ctrlKey || event.stopPropagation(), true);
    view.addEventListener("pointerdown", () => view.focus({ preventScroll: true }));
    view.addEventListener("keydown", (event) => this.#press(event));
    this.#root.querySelector("[data-reset]").addEventListener("click", () => this.#frame());
    canvas.addEventListener("webglcontextrestored", () => this.#draw());
    new ResizeObserver(() => this.#resize()).observe(view);

    // These are no inputs of the form, so they must not start a live update.
    for (const type of ["input", "change"]) this.#root.addEventListener(type, (event) => event.stopPropagation());
    this.#root.addEventListener("input", () => this.#move());
  }

  attach(holder) {
    if (this.#root.parentElement !== holder) holder.prepend(this.#root);
    this.isAttached = true;
    this.#move();
  }

  detach() {
    this.#root.remove();
    this.isAttached = false;
  }

  load(scene) {
    const sizeBefore = this.#size();
    this.#model?.removeFromParent().dispose();
    this.#model = new Model(scene);
    this.#world.add(this.#model);
    this.#reach = this.#model.reach();
    this.#model.addPayload(PAYLOAD_SHARE * this.#size());
    this.#reach = this.#model.reach();
    const caption = this.#root.querySelector(".payload");
    caption.textContent = scene.payload?.caption ?? "";
    this.#makeSliders(scene);
    if (this.#isFramed || Math.abs(Math.log(this.#size() / sizeBefore)) > 0.3) this.#frame();
    this.#move();
  }

  #size() {
    return new THREE.Box3().setFromPoints(this.#reach).getSize(new THREE.Vector3()).length();
  }

  // A slider that the visitor has moved keeps its share of the stroke.
  #makeSliders({ travels, unit }) {
    const format = new Intl.NumberFormat(document.documentElement.lang, { maximumFractionDigits: unit.per_mm < 1 ? 2 : 1 });
    for (const { row } of this.#travels.splice(travels.length)) row.remove();
    this.#travels = travels.map((travel, index) => {
      const row = this.#travels[index]?.row ?? this.#root.querySelector(".sliders").appendChild(this.#slider.cloneNode(true));
      const input = row.querySelector("input");
      const lengthMm = travel.most_mm - travel.least_mm;
      const isMoved = input.value !== input.defaultValue;
      input.max = SLIDER_STEPS;
      const start = Math.round((SLIDER_STEPS * (travel.start_mm - travel.least_mm)) / (lengthMm || 1));
      if (!isMoved) input.value = input.defaultValue = start;
      row.hidden = !lengthMm;
      row.querySelector("label span").textContent = travel.label;
      const words = (share) => `${format.format((travel.least_mm + share * lengthMm) * unit.per_mm)}\u00a0${unit.label}`;
      return { row, input, words };
    });
  }

  #move() {
    const shares = this.#travels.map(({ row, input, words }) => {
      const share = input.value / SLIDER_STEPS;
      row.querySelector(".reading").textContent = words(share);
      input.setAttribute("aria-valuetext", words(share));
      return share;
    });
    this.#model.moveTo(shares);
    this.#draw();
  }

  #press(event) {
    const controls = this.#controls;
    const action = {
      ArrowLeft: () => controls.rotateLeft(-KEY_TURN),
      ArrowRight: () => controls.rotateLeft(KEY_TURN),
      ArrowUp: () => controls.rotateUp(-KEY_TURN),
      ArrowDown: () => controls.rotateUp(KEY_TURN),
      "+": () => controls.dollyIn(KEY_ZOOM),
      "=": () => controls.dollyIn(KEY_ZOOM),
      "-": () => controls.dollyOut(KEY_ZOOM),
      Home: () => this.#frame(),
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    this.#isFramed = false;
    action();
  }

  // As close as it can be with the whole stroke in sight.
  #frame() {
    const camera = this.#camera;
    const target = new THREE.Box3().setFromPoints(this.#reach).getCenter(this.#controls.target);
    camera.position.copy(target).add(TO_EYE);
    camera.lookAt(target);
    const toCamera = camera.quaternion.clone().invert();
    const slope = 0.92 * Math.tan(THREE.MathUtils.degToRad(camera.fov / 2));
    const distance = this.#reach.reduce((farthest, point) => {
      const { x, y, z } = point.clone().sub(target).applyQuaternion(toCamera);
      return Math.max(farthest, z + Math.max(Math.abs(x) / camera.aspect, Math.abs(y)) / slope);
    }, 0);
    camera.position.copy(target).addScaledVector(TO_EYE, distance);
    Object.assign(this.#controls, { minDistance: distance / 60, maxDistance: 3 * distance });
    Object.assign(camera, { near: distance / 200, far: 8 * distance }).updateProjectionMatrix();
    this.#controls.update();
    this.#isFramed = true;
    this.#draw();
  }

  #resize() {
    const { clientWidth, clientHeight } = this.#renderer.domElement.parentElement;
    if (!clientWidth || !clientHeight) return;
    this.#renderer.setDrawingBufferSize(clientWidth, clientHeight, Math.min(devicePixelRatio, 2));
    this.#camera.aspect = clientWidth / clientHeight;
    this.#camera.updateProjectionMatrix();
    if (this.#isFramed) this.#frame();
    this.#renderer.render(this.#world, this.#camera); // now, because resizing has cleared the canvas
  }

  #draw() {
    if (this.#isDrawPending) return;
    this.#isDrawPending = true;
    requestAnimationFrame(() => {
      this.#isDrawPending = false;
      this.#renderer.render(this.#world, this.#camera);
    });
  }
}
