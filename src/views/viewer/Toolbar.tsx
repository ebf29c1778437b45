import { Maximize, Palette, Ruler, ScanSearch, Search, Waypoints, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Rect } from '../../engine/geometry';
import type { OptionValues } from '../../jobs/options';

/** Which layers are on. */
export interface Switches {
  shown: OptionValues;
  onShow: (changes: OptionValues) => void;
}

interface Tool {
  label: string;
  Icon: LucideIcon;
  help: string;
}

/** A tool with which a rectangle is dragged out. */
export interface BoxTool extends Tool {
  onDrawn: (box: Rect) => void;
}

interface Props extends Switches {
  /** The label of the one in hand. */
  tool: string | undefined;
  onTool: (tool: string | undefined) => void;
  onFit: () => void;
  hasNets: boolean;
  boxTools?: BoxTool[];
  tools?: ReactNode;
}

export function Toolbar({ tool, onTool, onFit, shown, onShow, hasNets, boxTools = [], tools }: Props) {
  const held = ({ label, Icon, help }: Tool, name?: string) => (
    <ToolButton
      key={label}
      {...{ label, Icon, help, name }}
      pressed={tool === label}
      onClick={() => onTool(tool === label ? undefined : label)}
    />
  );
  const switched = (layer: string, pressed: boolean, looks: Tool) => (
    <ToolButton {...looks} pressed={pressed} onClick={() => onShow({ [layer]: !pressed })} />
  );
  return (
    <fieldset className="toolbar" aria-label="Tools">
      {held({ label: 'Find', Icon: Search, help: 'Find by name' })}
      {held({ label: 'Ruler', Icon: Ruler, help: 'Measure between two points' })}
      {held({ label: 'Zoom box', Icon: ScanSearch, help: 'Zoom to a box' })}
      <ToolButton label="Fit" Icon={Maximize} help="Show the whole plan" onClick={onFit} />
      <hr />
      {hasNets &&
        switched('nets', shown.nets === true, { label: 'Nets', Icon: Waypoints, help: 'Show the nets' })}
      {switched('key', shown.key !== false, {
        label: 'Key',
        Icon: Palette,
        help: 'Say what the colours mean',
      })}
      {tools}
      {boxTools.length > 0 && <hr />}
      {boxTools.map((own) => held(own, own.help))}
    </fieldset>
  );
}

export function ToolButton(props: Tool & { name?: string; pressed?: boolean; onClick: () => void }) {
  const { label, Icon, help, name, pressed, onClick } = props;
  return (
    <button type="button" title={help} aria-label={name} aria-pressed={pressed} onClick={onClick}>
      <Icon size={14} aria-hidden />
      {label}
    </button>
  );
}
