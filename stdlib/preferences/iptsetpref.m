function iptsetpref(name, value)
% Set a preference of the image toolbox, until matte ends.
%
% iptsetpref('ImshowBorder', b)                  'loose' or 'tight'
% iptsetpref('ImshowAxesVisible', v)             'off' or 'on'
% iptsetpref('ImshowInitialMagnification', m)    per cent, or 'fit'
% iptsetpref('ImshowTruesize', t)                the older name: 'auto' is 100, and 'manual' is 'fit'
% iptsetpref(name)                               lists what a preference can be
%
% 'TruesizeWarning', 'ImtoolInitialMagnification', 'ImtoolStartWithOverview', 'UseIPPL' and
% 'VolumeViewerUseHardware' are kept, but concern nothing that matte has.
%
% Example:
%     iptsetpref('ImshowBorder', 'tight')
choices = preference_choices();
name = validatestring(name, fieldnames(choices), '', 'The preference');
allowed = choices.(name);
is_word = cellfun(@ischar, allowed);
if nargin < 2
    allowed(cellfun(@isnumeric, allowed)) = {'a percentage'};
    fprintf('%s: %s\n', name, strjoin(string(allowed), ', '));
    return
elseif islogical(allowed{1})
    validateattributes(value, {'logical', 'numeric'}, {'scalar', 'nonnan'}, '', name);
    value = logical(value);
elseif isnumeric(value) && ~all(is_word)
    validateattributes(value, {'numeric'}, {'scalar', 'positive', 'finite'}, '', name);
else
    value = validatestring(value, allowed(is_word), '', name);
end
preferences = iptgetpref;
preferences.(name) = value;
if strcmp(name, 'ImshowTruesize')
    preferences.ImshowInitialMagnification = choices.ImshowInitialMagnification{strcmp(value, allowed)};
elseif strcmp(name, 'ImshowInitialMagnification')
    preferences.ImshowTruesize = choices.ImshowTruesize{1 + ischar(value)};
end
setappdata(0, 'ImageToolboxPreferences', preferences);
end
