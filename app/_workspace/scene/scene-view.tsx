import { Maximize2, Minimize2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { lazy, Suspense, useMemo, useState, type ReactNode } from 'react';
import type { Scene } from '@bentang/elements';
import { cellsOf, keyOfPath, rowKeys } from '@bentang/project/document';
import type { ElementResult } from '@bentang/project/result';
import { formatNumber } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { Button, IconButton } from '../../_ui/button';
import { classes } from '../../_ui/classes';
import { Segmented } from '../../_ui/segmented';
import { Stale } from '../../_ui/stale';
import { useWorkspace } from '../context';
import { revealField } from '../form/reveal-field';
import { useHref, visit } from '../navigation';
import { PaneHeader } from '../shell/pane';
import { BarChecks } from './bar-checks';
import { Caption } from './caption';
import { displaysOf, itemsAt, MODEL, VIEWS, type Display, type Item, type View } from './display';
import { Legend } from './legend';
import { checksOn, ratiosOf, worstOf } from './ratios';
import { Readout } from './readout';
import { slicesOf } from './slices';

const SceneCanvas = lazy(() => import('./scene-canvas'));

interface SceneViewProps {
  readonly result: ElementResult;
  readonly scene: Scene;
  readonly fresh: boolean;
  /** The key of the input that has the focus. */
  readonly focused: string | undefined;
}

/** A model that lies in a vertical plane is first seen square on, unless it moves out of that plane. */
function firstView({ points }: Scene, display: Display): View {
  const movements = display.kind === 'deformed' ? [display.motion.points, ...display.motion.bars] : [];
  const isFlat = (axis: number): boolean =>
    points.every(({ at }) => at[axis] === points[0]?.at[axis]) &&
    movements.every((values) => values.every((value, i) => i % 3 !== axis || value === 0));
  return isFlat(1) ? 'XZ' : isFlat(0) ? 'YZ' : '3D';
}

/** Any element's scene: its model, what acts on it and how it answers. Picking a thing leads to its row, or to its checks. */
export function SceneView({ result, scene, fresh, focused }: SceneViewProps): ReactNode {
  const t = useTranslations('scene');
  const { language, mark } = usePreferences();
  const { doc } = useWorkspace();
  const hrefTo = useHref();
  const [topic, setTopic] = useState('');
  const [marked, setMarked] = useState<readonly Item[]>([]);
  const [stateId, setStateId] = useState<string>();
  const [displayId, setDisplayId] = useState<string>();
  const [sliceId, setSliceId] = useState('');
  const [size, setSize] = useState(1);
  const [names, setNames] = useState(scene.bars.length <= 60);
  const [large, setLarge] = useState(false);
  const [chosenLook, setLook] = useState<{ view: View }>();
  // A pick is kept by name, since rows come and go.
  const [pick, setPick] = useState<{ type: Item['type']; name: string }>();
  const [followed, setFollowed] = useState(focused);

  const listOf = (type: Item['type']): Scene['points'] | Scene['bars'] =>
    type === 'point' ? scene.points : scene.bars;
  const select = (item: Item | undefined): void =>
    setPick(item && { type: item.type, name: listOf(item.type)[item.index]?.name ?? '' });
  if (focused !== followed) {
    setFollowed(focused);
    const [, table = '', row = '', column] = /^(.+)(\.#[^.]+)(\..+)$/.exec(focused ?? '') ?? [];
    const items = column
      ? itemsAt(scene, [`${table}.${rowKeys(cellsOf(doc, result.id), table).indexOf(table + row)}${column}`])
      : [];
    setMarked(items.length > 1 ? items : []);
    if (items.length === 1) select(items[0]);
  }
  const barOf = (item: Item | undefined): Scene['bars'][number] | undefined =>
    item?.type === 'bar' ? scene.bars[item.index] : undefined;
  const edit = (item: Item | undefined): void => {
    const field = item && listOf(item.type)[item.index]?.field;
    if (field) revealField(keyOfPath(cellsOf(doc, result.id), field));
  };
  const choose = (item: Item | undefined): void => {
    select(item);
    if (large) return;
    const bar = barOf(item);
    if (!bar?.checks) return edit(item);
    const all = checksOn(bar, result.checks);
    const worst = worstOf(all, topic) ?? worstOf(all);
    if (worst) visit(hrefTo({ element: result.id, check: worst.check.id, case: bar.checks.case + 1 }));
  };
  const named = (type: Item['type'], name: string): Item | undefined => {
    const index = listOf(type).findIndex((each) => each.name === name);
    return index < 0 ? undefined : { type, index };
  };

  const state = scene.states.find(({ id }) => id === stateId) ?? scene.states[0];
  const displays = useMemo(() => displaysOf(state), [state]);
  const display =
    displays.find(({ id }) => id === displayId) ?? (scene.topics && !stateId ? MODEL : displays[1]) ?? MODEL;
  const isRated = display.kind === 'model' && scene.bars.some(({ ratio }) => ratio !== undefined);
  const ratios = useMemo(
    () => (isRated ? ratiosOf(scene, result.checks, topic) : undefined),
    [isRated, scene, result.checks, topic],
  );
  const view = useMemo(() => firstView(scene, display), [scene, display]);
  const look = useMemo(() => chosenLook ?? { view }, [chosenLook, view]);
  const slices = useMemo(() => slicesOf(scene), [scene]);
  const slice = slices.find(({ id }) => id === sliceId);
  const faults = useMemo(
    () =>
      itemsAt(
        scene,
        result.problems.map(({ path }) => path),
      ),
    [scene, result.problems],
  );
  const picked = pick && named(pick.type, pick.name);
  const pickedBar = barOf(picked);
  const groups = [...new Set(scene.states.map(({ group }) => group[language]))];
  const labelOf = (each: Display): string =>
    each.kind === 'arrows' ? each.set.title[language] : each.kind === 'diagram' ? each.diagram.symbol : t(each.kind);

  return (
    <section
      aria-label={t('title')}
      className={classes('flex flex-col bg-white', large ? 'fixed inset-0 z-30' : 'h-full')}
      onKeyDown={({ key }) => key === 'Escape' && setLarge(false)}
    >
      <PaneHeader>
        <h2 className={state ? 'sr-only' : 'font-semibold'}>{t('title')}</h2>
        {state && (
          <>
            <select
              aria-label={t('state')}
              className="control w-40!"
              value={state.id}
              onChange={({ target }) => setStateId(target.value)}
            >
              {groups.map((group) => (
                <optgroup key={group} label={group}>
                  {scene.states
                    .filter((each) => each.group[language] === group)
                    .map(({ id, title }) => (
                      <option key={id} value={id}>
                        {title[language]}
                      </option>
                    ))}
                </optgroup>
              ))}
            </select>
            <Segmented
              label={t('show')}
              value={display.id}
              options={displays.map((each) => ({ value: each.id, label: labelOf(each) }))}
              onChange={setDisplayId}
            />
          </>
        )}
        <IconButton
          icon={large ? Minimize2 : Maximize2}
          label={t(large ? 'shrink' : 'enlarge')}
          className="-mr-1.5 ml-auto"
          onClick={() => setLarge(!large)}
        />
      </PaneHeader>
      <Stale when={!fresh} className="flex min-h-0 flex-1 flex-col">
        {ratios && <Legend topics={scene.topics} topic={topic} ratios={ratios} onTopic={setTopic} />}
        <Caption scene={scene} state={state} display={display} size={size} />
        <div className="relative min-h-24 flex-1">
          <Suspense>
            <SceneCanvas
              {...{ scene, display, size, names, slice, ratios, look, picked, marked, faults }}
              onPick={choose}
            />
          </Suspense>
        </div>
        {picked && (
          <Readout
            scene={scene}
            state={state}
            item={picked}
            onClose={() => select(undefined)}
            onEdit={pickedBar?.checks && !large ? () => edit(picked) : undefined}
          >
            {ratios && pickedBar?.checks && (
              <BarChecks
                element={result.id}
                topics={scene.topics}
                checks={checksOn(pickedBar, result.checks)}
                index={pickedBar.checks.case}
                onOpen={() => setLarge(false)}
              />
            )}
          </Readout>
        )}
      </Stale>
      <div className="flex shrink-0 flex-wrap items-center gap-x-3 border-t px-3 py-1 text-xs">
        <div role="group" aria-label={t('camera')} className="-ml-1.5 flex">
          {VIEWS.map((each) => (
            <Button
              key={each}
              tone="quiet"
              title={t('look', { view: each })}
              className="px-1.5!"
              onClick={() => setLook({ view: each })}
            >
              {each}
            </Button>
          ))}
        </div>
        {slices.length > 0 && (
          <select
            aria-label={t('slice')}
            className="control w-28!"
            value={slice?.id ?? ''}
            onChange={({ target }) => {
              setSliceId(target.value);
              setLook({ view: slices.find(({ id }) => id === target.value)?.view ?? view });
            }}
          >
            <option value="">{t('whole')}</option>
            {slices.map(({ id, axis, level }) => (
              <option key={id} value={id}>
                {axis} = {formatNumber(level, mark, 10)} m
              </option>
            ))}
          </select>
        )}
        <label className="flex items-center gap-1.5">
          <input type="checkbox" checked={names} onChange={({ target }) => setNames(target.checked)} />
          {t('names')}
        </label>
        <input
          type="range"
          aria-label={t('size')}
          title={t('size')}
          className="w-20"
          min={-2}
          max={2}
          step={0.25}
          value={Math.log2(size)}
          onChange={({ target }) => setSize(2 ** target.valueAsNumber)}
        />
        <input
          type="search"
          aria-label={t('find')}
          placeholder={t('find')}
          className="control ml-auto w-44!"
          onChange={({ target: { value } }) => select(named('bar', value.trim()) ?? named('point', value.trim()))}
          onKeyDown={({ key }) => key === 'Enter' && choose(picked)}
        />
      </div>
    </section>
  );
}
