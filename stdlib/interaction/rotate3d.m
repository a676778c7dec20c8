function rotate3d(varargin)
% Open the viewer, if a person is there. It cannot turn a plot; view does that.
%
% rotate3d on
% rotate3d off
%
% Example:
%     mesh(peaks(9)), rotate3d on
pan(varargin{:});
end
