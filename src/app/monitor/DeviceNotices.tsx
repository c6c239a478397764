import type { ReactNode } from 'react';
import { plural } from '../../model/text';
import type { MonitoringConfig } from '../../monitoring/config';
import { NOT_ANSWERED } from '../../monitoring/plan';
import { Link } from '../routing/Link';
import { Notice } from '../ui/Notice';
import type { DeviceOffers } from './device-offers';
import { type Choice, monitorAddress } from './selection';
import { ownOffers } from './ticks';

interface Props {
  chosen: Choice;
  offers: DeviceOffers | undefined;
  config: MonitoringConfig | undefined;
}

/** Says where a selection's device makes its config less than it seems. */
export function DeviceNotices({ chosen, offers, config }: Props): ReactNode {
  const own = ownOffers(chosen, offers);
  const isCutShort = chosen.isCutShort || own?.device.isCutShort;
  const unanswered = config?.leftOut.filter(({ reason }) => reason === NOT_ANSWERED) ?? [];
  const added = own ? chosen.objects.filter((name) => !own.has(name)) : [];
  return (
    <>
      {chosen.device && !own && (
        <Notice>
          This selection was made for a device whose walk is not open. The config has its objects as the MIBs define
          them, without what the walk showed.
        </Notice>
      )}
      {isCutShort && <Notice>The walk was cut short, so the device may have more than this selection.</Notice>}
      {own && added.length > 0 && unanswered.length > 0 && (
        <Notice>
          {own.device.name} did not answer{' '}
          {unanswered.length > 1 ? (
            plural(unanswered.length, 'object')
          ) : (
            <span className="name">{unanswered[0].name}</span>
          )}
          , so the config lacks {unanswered.length > 1 ? 'them' : 'it'}.{' '}
          <Link to={monitorAddress({ objects: added, target: chosen.target })}>
            Monitor what you added, without this device
          </Link>
        </Notice>
      )}
    </>
  );
}
